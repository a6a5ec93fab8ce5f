package rawsmith.app.features.safety;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.source.text.UnsavableCharacterException;
import rawsmith.parser.syntax.Span;

/** Changes how a document is read or will be saved. Each change is one undo step and writes nothing. */
final class FormatActions {
    private final Workbench workbench;

    FormatActions(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Reads the same bytes as other characters. */
    void reopenAs(Document document, Encoding encoding) {
        CompletableFuture<Optional<String>> agreed = document.modified().getValue()
                ? workbench
                        .dialogs()
                        .ask(
                                "Reopen " + document.name() + " as " + encoding.label() + "?",
                                "The file is read again without your unsaved changes. Undo brings them back.",
                                "Reopen")
                : completedFuture(Optional.of("Reopen"));
        Futures.detach(agreed.thenAccept(answer -> answer.ifPresent(yes -> Futures.detach(workbench
                .tasks()
                .run("Reading " + document.name(), progress -> {
                    byte[] bytes = TextFiles.readBytes(document.path());
                    if (!encoding.canRead(bytes)) {
                        throw new FileFault("reopen", document.path(), "its bytes are not " + encoding.label());
                    }
                    return TextFile.decode(bytes, encoding);
                })
                .thenAccept(document::reload)))));
    }

    /** Keeps the characters and changes their bytes. Refused if the encoding lacks one of them. */
    void convert(Document document, Encoding encoding) {
        TextFile converted = document.content().withEncoding(encoding);
        try {
            converted.toBytes();
            document.setContent(converted);
        } catch (UnsavableCharacterException lacking) {
            workbench
                    .editors()
                    .reveal(
                            document.path(),
                            new Span(lacking.offset(), converted.text().offsetByCodePoints(lacking.offset(), 1)));
            workbench
                    .notices()
                    .show(Notice.warning("Cannot convert " + document.name() + " to " + encoding.label()
                            + ", which lacks the character now selected on line " + lacking.line()
                            + ". Replace it first."));
        }
    }

    void convert(Document document, LineEnds lineEnds) {
        document.setContent(document.content().withLineEnds(lineEnds));
    }
}
