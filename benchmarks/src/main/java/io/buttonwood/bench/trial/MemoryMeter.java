package io.buttonwood.bench.trial;

import com.sun.management.ThreadMXBean;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;

/** What this JVM allocates and holds. */
final class MemoryMeter {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Map<Long, Long> others = others();
    private final long own = THREADS.getCurrentThreadAllocatedBytes();

    /** Returns the bytes that live threads have allocated since this meter was made, leaving out the meter's own. */
    long allocated() {
        long total = THREADS.getCurrentThreadAllocatedBytes() - own;
        for (Map.Entry<Long, Long> thread : others().entrySet()) {
            total += thread.getValue() - others.getOrDefault(thread.getKey(), 0L);
        }
        return total;
    }

    static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Returns the bytes in direct buffers. Mapped files are left out, as the system can drop their pages. */
    static long direct() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }

    private static Map<Long, Long> others() {
        Map<Long, Long> bytes = new HashMap<>();
        for (long thread : THREADS.getAllThreadIds()) {
            long allocated = THREADS.getThreadAllocatedBytes(thread);
            if (thread != Thread.currentThread().getId() && allocated >= 0) {
                bytes.put(thread, allocated);
            }
        }
        return bytes;
    }
}
