package org.fincase.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fincase.testing.Site;

/** The server under measurement: the packaged jar, with two cores and the Java options that docs/operations.md gives. */
final class Machine implements AutoCloseable {
    private static final List<String> SIZE = List.of("-XX:ActiveProcessorCount=2", "-Xmx1g");
    private static final String TUNING = System.getProperty("bench.java", "-Xms1g -Xmn128m -XX:MaxTenuringThreshold=0");
    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");

    private final Path folder;
    private final Site site;
    private final double secondsToStart;

    private Machine(Path folder, List<String> program, String... settings) {
        List<String> command = new ArrayList<>(List.of(tool("java")));
        command.addAll(SIZE);
        Stream.of(TUNING.split(" ", -1)).filter(option -> !option.isEmpty()).forEach(command::add);
        command.add("-Xlog:gc:file=" + folder.resolve("gc.log") + ":time");
        command.addAll(program);
        long start = System.nanoTime();
        this.folder = folder;
        this.site = new Site(folder, command, settings);
        this.secondsToStart = Crowd.secondsSince(start);
    }

    static Machine plain(Path folder) {
        return new Machine(folder, List.of("-jar", jar()));
    }

    /** The same jar, with {@link Floor} beside it. */
    static Machine withFloor(Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        for (Class<?> one : Floor.class.getNestMembers()) {
            String name = one.getName().replace('.', '/') + ".class";
            Files.createDirectories(classes.resolve(name).getParent());
            try (InputStream bytes = Floor.class.getResourceAsStream("/" + name)) {
                Files.copy(bytes, classes.resolve(name));
            }
        }
        String launcher = "org.springframework.boot.loader.launch.PropertiesLauncher";
        return new Machine(
                folder,
                List.of("-Dloader.path=" + classes, "-cp", jar(), launcher),
                "--spring.main.sources=" + Floor.class.getName());
    }

    Site site() {
        return site;
    }

    double secondsToStart() {
        return secondsToStart;
    }

    /** Of the whole process: requests, the collector, the compiler and the database's housekeeping. */
    double cpuMillis() {
        return site.process().info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
    }

    /** The time that a virtual machine's host has given its cores to others, which Linux counts in hundredths. Else 0. */
    static double stolenMillis() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/stat"))) {
            return 10 * Double.parseDouble(lines.findFirst().orElseThrow().split(" +", -1)[8]);
        } catch (IOException notLinux) {
            return 0;
        }
    }

    /** After a full collection. What the heap holds is left in {@code heap.txt}. */
    double liveHeapBytes() throws IOException {
        String histogram = diagnose("GC.class_histogram");
        Files.writeString(folder.resolve("heap.txt"), histogram);
        Matcher total = LIVE_BYTES.matcher(histogram);
        assertThat(total.find()).as(histogram).isTrue();
        return Double.parseDouble(total.group(1));
    }

    /** From now until the server stops, into {@code profile.jfr}. */
    void profile() {
        diagnose("JFR.start", "settings=profile", "dumponexit=true", "filename=" + folder.resolve("profile.jfr"));
    }

    double databaseMegabytes() {
        return new File(site.data().toFile(), "fincase.mv.db").length() / 1e6;
    }

    /** In good order, as a service manager would. */
    void stop() {
        site.process().destroy();
        site.process().onExit().orTimeout(2, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
        site.close();
    }

    private String diagnose(String... request) {
        List<String> command = new ArrayList<>(
                List.of(tool("jcmd"), Long.toString(site.process().pid())));
        command.addAll(List.of(request));
        try (InputStream output =
                new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String jar() {
        return System.getProperty("fincase.jar");
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
