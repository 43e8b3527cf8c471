package lectern.web;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lectern.source.FileProblems;
import org.jspecify.annotations.Nullable;

/**
 * The calls that the page makes, each with a record for its request. They are internal: the page and the server always
 * come from one jar. {@code js/types.js} repeats the shapes of the answers for the page's type checker.
 */
final class Api {
    private static final Gson GSON = new Gson();

    record Open(@Nullable String origin, @Nullable String draft) {}

    record Keep(String id, String revision, List<String> replaces, Project project) {
        Keep {
            Refusal.requireAll(id, revision, replaces, project);
        }
    }

    record Named(String id) {
        Named {
            Refusal.requireAll(id);
        }
    }

    record Save(
            String origin,
            String name,
            String text,
            @Nullable String expected) {
        Save {
            Refusal.requireAll(origin, name, text);
        }
    }

    record OnDisk(String name, @Nullable String text) {}

    record Assemble(String bench, Project project, MemoryPane.Window window) {
        Assemble {
            Refusal.requireAll(bench, project, window);
        }
    }

    record Act(String bench, Order order, List<Line> breakpoints, MemoryPane.Window window) {
        Act {
            Refusal.requireAll(bench, order, breakpoints, window);
            breakpoints = List.copyOf(breakpoints);
        }
    }

    private final Library library;
    private final Drafts drafts;
    private final Preferences preferences;
    private final Benches benches = new Benches();

    Api(Library library, Drafts drafts, Preferences preferences) {
        this.library = library;
        this.drafts = drafts;
        this.preferences = preferences;
    }

    /** Answers JSON with JSON. */
    String answer(String call, String request) {
        try {
            return GSON.toJson(dispatch(call, request));
        } catch (IOException e) {
            throw new Refusal(Refusal.FAILED, "Lectern cannot use its folder of drafts: " + FileProblems.reason(e));
        }
    }

    private @Nullable Object dispatch(String call, String request) throws IOException {
        return switch (call) {
            case "preferences" -> preferences.read();
            case "prefer" -> {
                preferences.write(read(request, JsonObject.class));
                yield true;
            }
            case "catalogue" -> library.catalogue();
            case "open" -> {
                Open open = read(request, Open.class);
                yield library.open(Optional.ofNullable(open.draft), Optional.ofNullable(open.origin));
            }
            case "keep" -> {
                Keep keep = read(request, Keep.class);
                yield drafts.save(keep.id, keep.revision, keep.replaces, keep.project);
            }
            case "delete" -> drafts.delete(read(request, Named.class).id).orElse(null);
            case "disk" -> {
                NamedFiles files = library.filesOf(read(request, Named.class).id);
                yield files.names().stream()
                        .map(name -> new OnDisk(name, files.onDisk(name)))
                        .toList();
            }
            case "save" -> {
                Save save = read(request, Save.class);
                library.filesOf(save.origin).save(save.name, save.text, save.expected);
                yield true;
            }
            case "build" -> {
                Assemble assemble = read(request, Assemble.class);
                Build build = new Build(assemble.project);
                benches.replace(assemble.bench, build.bench());
                yield build.report(assemble.window);
            }
            case "act" -> {
                Act act = read(request, Act.class);
                yield benches.get(act.bench).act(act.order, act.breakpoints, act.window);
            }
            case "interrupt" -> {
                benches.get(read(request, Named.class).id).interrupt();
                yield true;
            }
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such call");
        };
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return Objects.requireNonNull(GSON.fromJson(json, type));
        } catch (RuntimeException _) {
            // Gson has no one exception for JSON of the wrong shape.
            throw new Refusal(Refusal.BAD_REQUEST, "the request is not what this call takes");
        }
    }
}
