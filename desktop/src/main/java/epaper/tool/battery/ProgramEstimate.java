package epaper.tool.battery;

import epaper.teavm.BuildException;
import epaper.teavm.Firmware;
import epaper.teavm.Toolchain;
import epaper.teavm.qemu.HarnessException;
import epaper.tool.io.FailureException;
import epaper.tool.sim.machine.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Puts together the estimate for a user's program: its waits from the JVM, and its computing from its image. */
public final class ProgramEstimate {
    private static final String LEFT_OUT = "Left out: button presses, and what sensors, LEDs, the fine timer and"
            + " the backup SRAM draw. Add those with --current board=VALUE.";

    /** With fewer, one wake more or less in the period moves their share by over a tenth. */
    private static final int ENOUGH_WAKES = 10;

    private ProgramEstimate() {}

    /** Leaves computing out if the builder of the image is null, or fails. */
    public static Estimate of(
            Program program, Supplier<Firmware> image, Scenario scenario, Currents currents, List<Battery> cells) {
        ProgramRun run = ProgramRun.of(program, scenario);
        Operation operation = run.operation();
        List<String> warnings = new ArrayList<>();
        if (operation.usage().seconds(Activity.STANDBY) > 0 && operation.wakes() < ENOUGH_WAKES) {
            warnings.add("only " + Figures.counted((double) operation.wakes(), "wake")
                    + " fell in the period; raise --days for a steadier mean");
        }
        String method = "left out";
        String tooLow = "computing is left out, so the mean is too low";
        try {
            if (image == null) {
                warnings.add(tooLow);
            } else {
                Firmware firmware = image.get();
                Toolchain.QEMU.require(progress -> {});
                ProgramSample sample = ProgramSample.take(firmware, scenario, run.tookTime());
                operation = operation.withComputing(
                        scenario.panelId(),
                        Computing.seconds(sample.instructionsOf(operation), scenario.cyclesPerInstruction()));
                method = sample.method();
            }
        } catch (BuildException | HarnessException | FailureException | IOException e) {
            warnings.add(tooLow + "; its image cannot be run: " + e.getMessage());
        }
        Estimate.Work work = new Estimate.Work("running " + program.name(), operation, method, warnings, LEFT_OUT);
        return new Estimate(scenario, work, currents, cells);
    }
}
