import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the packaged product on a folder of outside cases, and exits 1 if any fails.
 *
 * <pre>java .ci/SharedCases.java [--shared FOLDER] [COMMAND...]</pre>
 *
 * The folder is ../shared by default, and the command is java -jar target/fincase.jar.
 */
public final class SharedCases {
    private record Run(int status, List<String> out, String err) {}

    private final Path shared;
    private final List<String> product;
    private int passed;
    private int failed;

    private SharedCases(Path shared, List<String> product) {
        this.shared = shared;
        this.product = product;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean named = args.length >= 2 && args[0].equals("--shared");
        List<String> command = List.of(args).subList(named ? 2 : 0, args.length);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        SharedCases cases = new SharedCases(
                Path.of(named ? args[1] : "../shared"),
                command.isEmpty() ? List.of(java, "-XX:TieredStopAtLevel=1", "-jar", "target/fincase.jar") : command);
        cases.marking();
        cases.formulas();
        cases.keys();
        cases.betas();
        System.out.println(cases.passed + " passed, " + cases.failed + " failed");
        System.exit(cases.failed == 0 ? 0 : 1);
    }

    private void marking() throws IOException, InterruptedException {
        List<String> cases = lines("cases/marking.jsonl");
        Run run = run(String.join("\n", cases), "mark");
        for (int at = 0; at < cases.size(); at++) {
            Object wanted = Json.parse(cases.get(at));
            Object got = at < run.out().size() ? Json.parse(run.out().get(at)) : null;
            boolean holds = got != null;
            for (Map.Entry<?, ?> step : ((Map<?, ?>) Json.at(wanted, "expect")).entrySet()) {
                holds &= step.getValue().equals(Json.at(got, "steps", step.getKey(), "verdict"));
            }
            if (Json.at(wanted, "expect_score") instanceof Double score) {
                holds &= isNear(Json.at(got, "score"), score, 1e-9);
            }
            check(holds, "mark " + cases.get(at), got == null ? run.err() : got);
        }
    }

    private void formulas() throws IOException, InterruptedException {
        List<String[]> cases = rows("cases/formulas.tsv");
        Run run = run(String.join("\n", cases.stream().map(row -> row[0]).toList()), "eval");
        for (int at = 0; at < cases.size(); at++) {
            String[] row = cases.get(at);
            String got = at < run.out().size() ? run.out().get(at) : run.err();
            boolean holds = row[1].equals("error")
                    ? got.startsWith("error")
                    : Json.NUMBER.matcher(got).matches()
                            && isNear(Double.valueOf(got), Double.parseDouble(row[1]), Double.parseDouble(row[2]));
            check(holds, "eval " + row[0] + " = " + row[1], got);
        }
    }

    private void keys() throws IOException, InterruptedException {
        Map<String, Run> solved = new LinkedHashMap<>();
        for (String[] row : rows("course/answers.tsv")) {
            if (!solved.containsKey(row[0])) {
                solved.put(row[0], run("", "solve", row[0]));
            }
            Run run = solved.get(row[0]);
            Object key = run.status() == 0 ? Json.at(Json.parse(String.join("", run.out())), "steps", row[1]) : null;
            List<?> got = key instanceof List<?> cells ? cells : Arrays.asList(key);
            String[] wanted = row[2].split(" ");
            boolean holds = got.size() == wanted.length;
            for (int at = 0; holds && at < wanted.length; at++) {
                holds = Json.NUMBER.matcher(wanted[at]).matches()
                        ? isNear(got.get(at), Double.parseDouble(wanted[at]), 1e-8)
                        : wanted[at].equals(got.get(at));
            }
            check(holds, "solve " + String.join(" ", row), run.status() == 0 ? key : run.err());
        }
    }

    private void betas() throws IOException, InterruptedException {
        Map<List<String>, Run> runs = new LinkedHashMap<>();
        for (String[] row : rows("cases/prices/expected.tsv")) {
            List<String> files = List.of(row[0], row[1]);
            if (!runs.containsKey(files)) {
                runs.put(files, beta(row[0], row[1]));
            }
            Run run = runs.get(files);
            // The column names the ticker where a file holds several.
            Object got = run.out().stream()
                    .map(Json::parse)
                    .filter(line -> run.out().size() == 1 || row[2].equals(Json.at(line, "ticker")))
                    .findFirst()
                    .orElse(null);
            boolean holds = isNear(Json.at(got, "n"), Double.parseDouble(row[3]), 0)
                    && Json.at(got, "beta") instanceof Double beta
                    && Math.abs(beta - Double.parseDouble(row[4])) < 1e-8;
            check(holds, "beta " + String.join(" ", row), got == null ? run : got);
        }
        Run damaged = beta("bad-swapped-dates_HPG.xlsx", "excel-resaved_VNINDEX_2021.csv");
        boolean refused = damaged.status() == 2 && damaged.out().isEmpty() && damaged.err().contains("spreadsheet");
        check(refused, "beta says that a spreadsheet damaged the dates", damaged);
    }

    private Run beta(String stocks, String index) throws IOException, InterruptedException {
        Path prices = shared.resolve("cases/prices");
        return run("", "beta", prices.resolve(stocks).toString(), prices.resolve(index).toString());
    }

    /** Through files, so that no pipe can fill up. */
    private Run run(String input, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(product);
        command.addAll(List.of(args));
        Path in = Files.writeString(Files.createTempFile("cases", ".in"), input);
        Path err = Files.createTempFile("cases", ".err");
        try {
            Process process = new ProcessBuilder(command).redirectInput(in.toFile()).redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Run(process.waitFor(), out.lines().toList(), Files.readString(err).strip());
        } finally {
            Files.delete(in);
            Files.delete(err);
        }
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(shared.resolve(file)).stream().filter(line -> !line.isBlank()).toList();
    }

    private List<String[]> rows(String file) throws IOException {
        return lines(file).stream().skip(1).map(line -> line.split("\t")).toList();
    }

    /** Relative to the expected value, or absolute where that is zero. */
    private static boolean isNear(Object got, double wanted, double tolerance) {
        return got instanceof Double value && Math.abs(value - wanted) <= tolerance * (wanted == 0 ? 1 : Math.abs(wanted));
    }

    private void check(boolean holds, String what, Object got) {
        if (holds) {
            passed++;
        } else {
            failed++;
            System.out.println("FAILED " + what + "\n   got " + got);
        }
    }

    /** Enough JSON to compare well-formed lines, since the JDK has none. Escapes in strings stay as written. */
    private static final class Json {
        static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");
        private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\w.+-]+|[\\[\\]{}]");

        static Object parse(String text) {
            Matcher tokens = TOKEN.matcher(text);
            return value(next(tokens), tokens);
        }

        /** Null where the path leads nowhere. */
        static Object at(Object json, Object... path) {
            Object found = json;
            for (Object name : path) {
                found = found instanceof Map<?, ?> object ? object.get(name) : null;
            }
            return found;
        }

        private static Object value(String token, Matcher tokens) {
            if (token.equals("{")) {
                Map<Object, Object> object = new LinkedHashMap<>();
                for (String name = next(tokens); !name.equals("}"); name = next(tokens)) {
                    object.put(value(name, tokens), value(next(tokens), tokens));
                }
                return object;
            }
            if (token.equals("[")) {
                List<Object> list = new ArrayList<>();
                for (String item = next(tokens); !item.equals("]"); item = next(tokens)) {
                    list.add(value(item, tokens));
                }
                return list;
            }
            if (token.startsWith("\"")) {
                return token.substring(1, token.length() - 1);
            }
            return NUMBER.matcher(token).matches() ? Double.valueOf(token) : token;
        }

        private static String next(Matcher tokens) {
            if (!tokens.find()) {
                throw new IllegalArgumentException("The JSON ends early");
            }
            return tokens.group();
        }
    }
}
