package lectern.machine.ulm.object;

import java.util.List;

/**
 * A program as it lies in memory.
 *
 * @param chunks the bytes that are loaded, in order of address
 * @param bssStart 0 if the file does not speak of bss
 * @param end the first address after everything, bss included
 */
public record Image(List<Chunk> chunks, long bssStart, long end) {
    /** Bytes at successive addresses. */
    public record Chunk(long address, byte[] bytes) {
        public long end() {
            return address + bytes.length;
        }
    }

    public static Image of(ObjectFile object) {
        Layout layout = object.layout();
        return new Image(
                List.of(
                        new Chunk(layout.text(), object.text().bytes()),
                        new Chunk(layout.data(), object.data().bytes())),
                layout.bss(),
                layout.bss() + object.bss().size());
    }

    /** Whether the program gives this address a value, be it only a zero of bss. */
    public boolean covers(long address) {
        if (bssStart != 0 && Long.compareUnsigned(address - bssStart, end - bssStart) < 0) {
            return true;
        }
        int low = 0;
        int high = chunks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            Chunk chunk = chunks.get(middle);
            if (Long.compareUnsigned(address, chunk.address) < 0) {
                high = middle;
            } else if (Long.compareUnsigned(address - chunk.address, chunk.bytes.length) >= 0) {
                low = middle + 1;
            } else {
                return true;
            }
        }
        return false;
    }
}
