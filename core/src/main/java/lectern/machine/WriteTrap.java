package lectern.machine;

/** Watches one step for a write that sets off {@link Traps#writes}. */
public final class WriteTrap implements Observer {
    private final Traps traps;
    private boolean setOff;

    public WriteTrap(Traps traps) {
        this.traps = traps;
    }

    @Override
    public void read(Location location) {}

    @Override
    public void wrote(Location location) {
        setOff |= traps.writes().contains(location);
    }

    public boolean isSetOff() {
        return setOff;
    }
}
