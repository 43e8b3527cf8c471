package lectern.web;

import org.jspecify.annotations.Nullable;

/** A request that will not be carried out. The page shows the message. */
final class Refusal extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int GONE = 410;
    static final int TOO_LARGE = 413;
    static final int FAILED = 500;

    final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Gson leaves null whatever the JSON lacks, so each record that it reads passes its parts through here. */
    static void requireAll(@Nullable Object... parts) {
        for (Object part : parts) {
            if (part == null) {
                throw new Refusal(BAD_REQUEST, "a part of the request is missing");
            }
        }
    }
}
