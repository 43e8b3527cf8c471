package lectern.machine.corewar;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lectern.source.InputFile;

/** What warriors are called: by their file's name without its extension, and by more where that is not enough. */
public final class Names {
    /** The ways to name a file, the shortest first. */
    private enum Style {
        STEM,
        WITH_EXTENSION,
        WITH_FOLDER,
        WHOLE_PATH;

        String name(InputFile file) {
            File folder = new File(file.name()).getParentFile();
            return switch (this) {
                case STEM -> file.stem();
                case WITH_EXTENSION -> file.baseName();
                case WITH_FOLDER -> (folder == null ? "" : folder.getName() + "/") + file.stem();
                case WHOLE_PATH -> file.name();
            };
        }
    }

    private Names() {}

    /** A different name for each warrior. The same file a second time is {@code imp (2)}. */
    public static List<String> of(List<Warrior> warriors) {
        List<InputFile> files = new ArrayList<>();
        Map<String, Map<String, InputFile>> namesakes = new LinkedHashMap<>();
        for (Warrior warrior : warriors) {
            InputFile file = new InputFile(warrior.file(), new byte[0]);
            files.add(file);
            namesakes.computeIfAbsent(file.stem(), _ -> new LinkedHashMap<>()).put(file.name(), file);
        }
        Map<String, Style> styles = new LinkedHashMap<>();
        namesakes.forEach((stem, group) -> styles.put(stem, tellingApart(group.values())));
        List<String> names = new ArrayList<>();
        Map<String, Integer> times = new LinkedHashMap<>();
        for (InputFile file : files) {
            String plain = styles.getOrDefault(file.stem(), Style.STEM).name(file);
            String name = plain;
            while (times.putIfAbsent(name, 1) != null) {
                name = plain + " (" + times.merge(plain, 1, Integer::sum) + ")";
            }
            names.add(name);
        }
        return names;
    }

    private static Style tellingApart(Iterable<InputFile> files) {
        for (Style style : Style.values()) {
            Set<String> seen = new HashSet<>();
            boolean distinct = true;
            for (InputFile file : files) {
                distinct &= seen.add(style.name(file));
            }
            if (distinct) {
                return style;
            }
        }
        return Style.WHOLE_PATH;
    }
}
