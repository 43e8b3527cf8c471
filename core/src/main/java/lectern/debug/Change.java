package lectern.debug;

/** A place whose value has changed. */
public record Change(Place place, long before, long after) {}
