import { hasMatrixAlgorithm } from "@inv/basis/internal";
import { type Control, InputError } from "@inv/monomial";
import { hintWithFlags } from "@inv/monomial/internal";
import type { Format } from "@inv/report";
import { type Piece, rawPieces } from "@inv/report/internal";
import manifest from "../package.json" with { type: "json" };
import { Arguments, optionsOf, unknownChoice } from "./arguments.js";
import type { Command, Context } from "./command.js";
import { analysisCommands } from "./commands/analysis.js";
import { basisCommands } from "./commands/basis.js";
import { homologyCommands } from "./commands/homology.js";
import { idealCommands } from "./commands/ideal.js";
import { pdeCommands } from "./commands/pde.js";
import { termsCommands } from "./commands/terms.js";
import { prepareContext } from "./context.js";
import { isClosedPipe, STDERR, STDOUT, write } from "./files.js";
import { commandHelp, overview } from "./help.js";
import { BASIS_OPTIONS } from "./options.js";
import { inBlocks, Output } from "./output.js";
import type { ImportModule } from "./plugins.js";
import type { tuneRuntime } from "./tuning.js";
import { interruptibly, memoryWatch, ProgressLine } from "./watch.js";

export const COMMANDS: readonly Command[] = [
  ...basisCommands,
  ...termsCommands,
  ...homologyCommands,
  ...idealCommands,
  ...pdeCommands,
  ...analysisCommands,
];

/** These say nothing of what a result rests on, so notes do. */
const BARE_FORMATS: readonly Format[] = ["svg", "dot", "tikz", "csv", "msolve"];

function findCommand(name: string): Command {
  const command = COMMANDS.find((candidate) => candidate.name === name.replace("ö", "oe"));
  if (command) return command;
  if (/[./]/.test(name)) throw new InputError("the command is missing", { hint: `try inv basis ${name}` });
  throw unknownChoice(
    "command",
    name,
    COMMANDS.map((candidate) => candidate.name),
  );
}

/** Carries out a command line. Whatever goes wrong is thrown. */
export async function run(
  words: readonly string[],
  importModule: ImportModule,
  tune?: typeof tuneRuntime,
): Promise<void> {
  // The command comes first, since only it knows which of its flags take a value.
  const { operands } = new Arguments(words, COMMANDS.flatMap(optionsOf));
  const name = operands[0] === "help" ? operands[1] : operands[0];
  const command = name === undefined ? undefined : findCommand(name);
  const args = new Arguments(words, command ? [...optionsOf(command), ...BASIS_OPTIONS] : []);
  if (args.has("version")) return write(STDOUT, `inv ${manifest.version}\n`);
  if (args.has("help") || operands[0] === "help") {
    return write(STDOUT, command ? commandHelp(command) : overview(COMMANDS));
  }
  if (words.length === 0) write(STDERR, `${overview(COMMANDS)}\n`);
  if (!command) throw new InputError("the command is missing", { hint: "inv --help lists the commands" });
  for (const flag of args.check(command)) note(`--${flag} has no effect on inv ${command.name}`);
  await execute(command, args, importModule, tune);
}

function note(message: string): void {
  try {
    write(STDERR, `note: ${hintWithFlags(message)}\n`);
  } catch (error) {
    // Nobody reads the notes, but the result is still wanted.
    if (!isClosedPipe(error)) throw error;
  }
}

function notesOn(command: Command, context: Context): string[] {
  const notes = context.systems.flatMap((system) =>
    system.notes.map((text) => `${system.source.name}: ${text}`),
  );
  if (!command.heedsRightSides && context.systems.some(({ pde }) => pde && !pde.homogeneous)) {
    notes.push(`inv ${command.name} takes the right-hand sides of the equations as zero`);
  }
  const choosesOne = command.options?.some(({ name, value }) => name === "division" && value === "D");
  if (choosesOne && context.has("plugin") && !context.has("division")) {
    notes.push(`the division is janet; add --division ${context.plugins[0].name} to use the plugin's`);
  }
  if (
    context.basisOptions.algorithm === "matrix" &&
    context.systems.some(({ module }) => !hasMatrixAlgorithm(module))
  ) {
    notes.push(
      "the matrix algorithm takes no differential equations, and no prime past 2^1024, so gerdt ran instead",
    );
  }
  return notes;
}

async function execute(
  command: Command,
  args: Arguments,
  importModule: ImportModule,
  tune?: typeof tuneRuntime,
): Promise<void> {
  const format = args.format(command);
  const seconds = command.ownsTimeout ? undefined : args.seconds();
  const output = new Output(args.value("output"));
  const progress = new ProgressLine();
  const control: Control = {
    signal: memoryWatch(tune),
    onProgress: progress.enabled ? (state) => progress.show(state) : undefined,
    maxSize: args.integer("max-size", 1),
  };
  const makeContext = await prepareContext(command, args, control, importModule);
  const compute = (): { first: Piece | undefined; pieces: Iterator<Piece, undefined> } => {
    const context = makeContext();
    notesOn(command, context).forEach(note);
    const report = command.run(context);
    progress.clear();
    report.warnings?.forEach(note);
    if (BARE_FORMATS.includes(format)) report.caveats?.forEach(note);
    const pieces = inBlocks(rawPieces(report, format));
    return { first: pieces.next().value, pieces };
  };
  try {
    // With nothing to clean up, Ctrl-C may simply end the process. Once the answer flows, no time limit cuts it.
    const { first, pieces } = seconds || progress.enabled ? interruptibly(compute, seconds) : compute();
    progress.clear();
    if (output.needsCleaning) interruptibly(() => output.send(first, pieces), undefined);
    else output.send(first, pieces);
  } finally {
    progress.clear();
    output.clean();
  }
}
