package plim.bench;

import java.io.IOException;
import java.util.Map;
import plim.course.store.CrashDrill;
import plim.course.store.LargeChange;
import plim.course.store.SimulatedDisk.Crash;

/**
 * Crashes in every kind of large change to a class of 200: {@code bench/run CrashBenchmark [KILLS] [POWER_CUTS]
 * [SEED]}. In every other pass through the kinds, a second thread commits meanwhile. Exits with 1 after any fault.
 */
public final class CrashBenchmark {
    private static final Map<Crash, Integer> IMAGES_OF_ONE_CHANGE = Map.of(Crash.KILL, 20, Crash.POWER_CUT, 10);

    private CrashBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var drill = new CrashDrill(200, arguments.length > 2 ? Long.parseLong(arguments[2]) : 1);
        int faults = run(drill, Crash.KILL, arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000)
                + run(drill, Crash.POWER_CUT, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 200);
        System.exit(faults == 0 ? 0 : 1);
    }

    private static int run(CrashDrill drill, Crash crash, int wanted) throws IOException {
        int before = 0;
        int after = 0;
        int faults = 0;
        for (int pass = 0; before + after + faults < wanted; pass++) {
            for (LargeChange change : LargeChange.values()) {
                CrashDrill.Result result = drill.run(change, crash, IMAGES_OF_ONE_CHANGE.get(crash), pass % 2 == 0);
                System.out.println(crash + " in " + change + ": " + result);
                before += result.before();
                after += result.after();
                faults += result.faults().size();
            }
        }
        System.out.printf(
                "%s: %d images, %d as before the change, %d as after it, %d faults%n",
                crash, before + after + faults, before, after, faults);
        return faults;
    }
}
