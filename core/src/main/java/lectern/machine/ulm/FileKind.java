package lectern.machine.ulm;

import java.util.Optional;
import lectern.machine.ulm.link.Archive;
import lectern.machine.ulm.object.Loader;
import lectern.source.InputFile;
import lectern.source.Source;

/** What a file is to the ULM's tools. All but archives are text, so where the name does not tell, the content must. */
enum FileKind {
    SOURCE,
    /** An object, an executable or hand-written hex. */
    LOADABLE,
    ARCHIVE;

    static FileKind of(InputFile file) {
        if (file.extension().equals(".s")) {
            return SOURCE;
        }
        if (Archive.isArchive(file) || file.extension().equals(".a")) {
            return ARCHIVE;
        }
        if (file.extension().equals(".o") || file.extension().equals(".hex") || isSigned(file)) {
            return LOADABLE;
        }
        Optional<Source> text = Source.ifText(file);
        return text.isPresent() && (isSigned(text.get()) || Loader.isMostlyHex(text.get())) ? LOADABLE : SOURCE;
    }

    /** Whether the file starts as an object or an executable does. */
    static boolean isSigned(InputFile file) {
        return file.startsWith("#TEXT") || file.startsWith("#!");
    }

    /** The same, for a file that an editor has saved in another encoding. */
    static boolean isSigned(Source source) {
        return source.text().startsWith("#TEXT") || Loader.isExecutable(source);
    }
}
