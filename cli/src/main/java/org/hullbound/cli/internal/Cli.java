package org.hullbound.cli.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hullbound.api.solve.Method;
import org.hullbound.cli.internal.bench.BenchCommand;
import org.hullbound.cli.internal.cases.CaseCommand;
import org.hullbound.cli.internal.check.CheckCommand;
import org.hullbound.cli.internal.export.ExportCommand;
import org.hullbound.cli.internal.inspect.EvalCommand;
import org.hullbound.cli.internal.inspect.InspectCommand;
import org.hullbound.cli.internal.plugins.PluginsCommand;
import org.hullbound.cli.internal.solve.SolveCommand;
import org.hullbound.cli.internal.terminal.Context;
import org.hullbound.cli.internal.train.DiagnoseCommand;
import org.hullbound.cli.internal.train.TrainCommand;
import picocli.CommandLine;

/** The table of commands, and one run of one of them. */
public final class Cli {
    private static final List<Entry> COMMANDS = List.of(
            new Entry("solve", SolveCommand::new),
            new Entry("check", CheckCommand::new),
            new Entry("inspect", InspectCommand::new),
            new Entry("eval", EvalCommand::new),
            new Entry("export", ExportCommand::new),
            new Entry("bench", BenchCommand::new),
            new Entry("plugins", PluginsCommand::new),
            new Entry("train", TrainCommand::new),
            new Entry("diagnose", DiagnoseCommand::new),
            new Entry("case", CaseCommand::new));

    private final Context context;

    public Cli(Context context) {
        this.context = context;
    }

    /** Runs the command that the arguments name, and returns its exit code. Never throws. */
    public int run(String... typed) {
        String[] arguments = withHelpAsFlag(typed);
        return execute(() -> parser(arguments), arguments);
    }

    /** Runs a command that is not in the table, in the same way. */
    public int runUnlisted(Object command, String... flags) {
        return execute(() -> configured(new CommandLine(command)), flags);
    }

    private int execute(Supplier<CommandLine> parser, String[] arguments) {
        Failures failures = new Failures(context.terminal());
        try {
            int code = parser.get()
                    .setParameterExceptionHandler((failure, all) -> failures.report(failure))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
                    .execute(arguments);
            context.terminal().flush();
            return code;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            return failures.report(failure);
        }
    }

    /** Reads {@code help solve} as {@code solve --help}. */
    private static String[] withHelpAsFlag(String[] arguments) {
        return arguments.length > 0 && arguments[0].equals("help")
                ? Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    /** The parser that these arguments need. With none, it has every command. */
    public CommandLine parser(String... arguments) {
        CommandLine parser = new CommandLine(new RootCommand());
        for (Entry entry : needed(arguments)) {
            parser.addSubcommand(entry.name(), entry.create().apply(context));
        }
        return configured(parser);
    }

    private CommandLine configured(CommandLine parser) {
        return parser.setOut(context.terminal().out())
                .setErr(context.terminal().err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .registerConverter(Method.class, Converters::method)
                .registerConverter(Duration.class, Converters::seconds);
    }

    /** Reading a command's annotations is slow, so only help and mistakes pay for all of them. */
    private static List<Entry> needed(String[] arguments) {
        for (Entry entry : COMMANDS) {
            if (arguments.length > 0 && entry.name().equals(arguments[0])) {
                return List.of(entry);
            }
        }
        return COMMANDS;
    }

    private record Entry(String name, Function<Context, Object> create) {}
}
