package lectern.machine.grasm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * The memory of this very process. Touching an address that is not mapped would end the JVM, so the system is asked
 * about each page before its first use. Its answers are kept in tables that work like a processor's TLB, which leaves
 * one comparison for each access. A page that C unmaps later on is not noticed.
 */
final class NativeMemory {
    /** No system has smaller pages. */
    private static final int PAGE_SHIFT = 12;

    /** Enough for the pages of 1 GiB. */
    private static final int TABLE_SIZE = 1 << 18;

    private static final Pages READABLE = new Pages(new long[TABLE_SIZE], false);
    private static final Pages WRITABLE = new Pages(new long[TABLE_SIZE], true);

    private static final MemorySegment EVERYTHING = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private NativeMemory() {}

    static boolean canRead(long address, int size) {
        return READABLE.allow(address, address + size - 1);
    }

    static boolean canWrite(long address, int size) {
        return WRITABLE.allow(address, address + size - 1);
    }

    static long load(long address) {
        return EVERYTHING.get(JAVA_LONG_UNALIGNED, address);
    }

    static void store(long address, long value) {
        EVERYTHING.set(JAVA_LONG_UNALIGNED, address, value);
    }

    static int loadByte(long address) {
        return EVERYTHING.get(JAVA_BYTE, address) & 0xFF;
    }

    static void store(long address, byte[] bytes) {
        MemorySegment.copy(bytes, 0, EVERYTHING, JAVA_BYTE, address, bytes.length);
    }

    static String string(long address) {
        return EVERYTHING.getString(address);
    }

    /**
     * The pages that are known to allow one kind of access. Threads share a table without a lock: a lost entry only
     * means asking again.
     *
     * @param known complements of page numbers, so that a fresh table does not vouch for page 0
     */
    private record Pages(long[] known, boolean forWriting) {
        boolean allow(long first, long last) {
            // An access across two pages never passes the first test.
            return known[slot(first)] == entry(last) || (ask(first) && ask(last));
        }

        private boolean ask(long address) {
            if (known[slot(address)] != entry(address) && !Probe.succeeds(address, forWriting)) {
                return false;
            }
            known[slot(address)] = entry(address);
            return true;
        }

        private static int slot(long address) {
            return (int) (address >>> PAGE_SHIFT) & (TABLE_SIZE - 1);
        }

        private static long entry(long address) {
            return ~(address >>> PAGE_SHIFT);
        }
    }

    /**
     * Sends a byte through a pipe and back to where it was. A system call refuses a bad address instead of crashing.
     */
    private static final class Probe {
        private static final long READ = CLibrary.find("read");
        private static final long WRITE = CLibrary.find("write");
        private static final long SPARE_BYTE = Arena.global().allocate(1).address();
        private static final int[] PIPE = openPipe();

        private static int[] openPipe() {
            MemorySegment ends = Arena.global().allocate(JAVA_INT, 2);
            if ((int) CLibrary.call("pipe", ends.address()) != 0) {
                throw new IllegalStateException("the system refuses to open a pipe");
            }
            return ends.toArray(JAVA_INT);
        }

        static synchronized boolean succeeds(long address, boolean forWriting) {
            if (CLibrary.call(WRITE, PIPE[1], address, 1) != 1) {
                return false;
            }
            if (forWriting && CLibrary.call(READ, PIPE[0], address, 1) == 1) {
                return true;
            }
            CLibrary.call(READ, PIPE[0], SPARE_BYTE, 1);
            return !forWriting;
        }
    }
}
