package rawsmith.app.cli;

final class RenderSheetCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        WorkspaceOptions.declare(syntax);
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) throws CommandException {
        throw new CommandException("this command is not part of this build yet");
    }
}
