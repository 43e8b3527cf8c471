package lectern.engine.jit;

/** The methods of {@link Services} that compiled code calls. Each takes longs and gives a long. */
enum Service {
    HAS_ROOM_FOR("hasRoomFor"),
    PRINT("print"),
    CAN_READ("canRead"),
    READ("read"),
    LOAD("load"),
    MAY_STORE("mayStore"),
    STORE("store");

    final String method;

    Service(String method) {
        this.method = method;
    }
}
