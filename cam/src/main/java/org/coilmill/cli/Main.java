package org.coilmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.coilmill.check.Sentences;
import org.coilmill.reading.design.Profiles;
import org.coilmill.spec.Refusal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code coilmill} command. */
@Command(
        name = "coilmill",
        description = "From a target field to coils that can be milled and wound, or made as circuit boards.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        footer = {
            "",
            "Examples:",
            "  coilmill gui                         design a coil in your browser",
            "  coilmill build small                 a first coil, into out/small",
            "  coilmill new uniform-bz mine.toml    a design file to edit",
            "  coilmill check mine.toml             its figures and faults; writes nothing",
            "",
            "Exit status: 0 done; 1 the coil cannot be made, or misses its specification;",
            "2 bad input or usage; 3 a fault in coilmill."
        })
public final class Main {
    static final int DONE = 0;
    static final int REFUSED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            GuiCommand.class,
            NewCommand.class,
            BuildCommand.class,
            CheckCommand.class,
            PostCommand.class,
            VerifyCommand.class,
            FieldCommand.class,
            TradeoffCommand.class,
            MeasureCommand.class,
            NullCommand.class,
            ServeCommand.class,
            OcctCommand.class,
            AutoComplete.GenerateCompletion.class,
            CommandLine.HelpCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with an error.")
    private boolean debug;

    Main() {}

    public static void main(String[] arguments) {
        // No option is a date or a script, and looking for those classes takes a tenth of the start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // The usual pool leaves a core for the main thread, which then idles whenever that thread waits.
        System.getProperties()
                .putIfAbsent(
                        "java.util.concurrent.ForkJoinPool.common.parallelism",
                        String.valueOf(Runtime.getRuntime().availableProcessors()));
        if (arguments.length > 1 && Set.of("build", "check", "tradeoff").contains(arguments[0])) {
            ForkJoinPool.commonPool().execute(Profiles::preload);
        }
        System.exit(run(
                new PrintWriter(System.out, /* autoFlush= */ true, UTF_8),
                new PrintWriter(System.err, /* autoFlush= */ true, UTF_8),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        CommandLine line = commandLine(main, arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> misused(e, err))
                .setExecutionExceptionHandler((e, command, parsed) ->
                        main.failed(e, command.getCommand() instanceof Subcommand own ? own.err() : err));
        if (arguments.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        try {
            return line.execute(arguments);
        } catch (VirtualMachineError | LinkageError | ServiceConfigurationError e) {
            return main.failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Describing a command takes time, so one that is named and needs no others is described alone. */
    static CommandLine commandLine(Main main, String... arguments) {
        CommandLine line = new CommandLine(main);
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && Subcommand.class.isAssignableFrom(type)
                        && type.getSimpleName().toLowerCase(Locale.ROOT).equals(arguments[0] + "command"))
                .toList();
        // A lambda that names one of picocli's classes would keep that out of the launcher's record.
        for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
            line.addSubcommand(type);
        }
        return line;
    }

    private static int misused(ParameterException e, PrintWriter err) {
        err.println("error: " + Sentences.of(String.valueOf(e.getMessage())) + " See '"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            CommandSpec command = e.getCommandLine().getCommandSpec();
            ToDoubleFunction<String> edits =
                    known -> LevenshteinDistance.getDefaultInstance().apply(word, known);
            Stream.concat(command.subcommands().keySet().stream(), command.optionsMap().keySet().stream())
                    .filter(known -> edits.applyAsDouble(known) <= 2)
                    .min(Comparator.comparingDouble(edits))
                    .ifPresent(known -> err.println("Did you mean " + known + "?"));
        }
        return BAD_INPUT;
    }

    private int failed(Throwable cause, PrintWriter err) {
        if (cause instanceof Refusal) {
            err.println("error: " + cause.getMessage());
        } else if (cause instanceof OutOfMemoryError) {
            err.println(
                    "error: coilmill ran out of memory. Allow it more, for example with COILMILL_JAVA_OPTS=-Xmx8g.");
        } else {
            err.println("error: This is a fault in coilmill: " + cause
                    + ". Please report it, with your input and the output of --debug.");
        }
        if (debug) {
            cause.printStackTrace(err);
        }
        return cause instanceof Refusal ? BAD_INPUT : FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"coilmill " + number()};
        }

        static String number() {
            return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
        }
    }
}
