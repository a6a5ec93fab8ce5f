package rawsmith.app.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.editing.search.NameSearch;

/** Definitions, references, symbols and folding. */
final class StructureAnswers {
    private StructureAnswers() {}

    static List<Location> definitions(FileView file, int offset) {
        return Symbols.definitions(file.analysis(), file.path(), offset).stream()
                .map(found -> file.workspace().location(found.file(), found.span()))
                .toList();
    }

    static List<Location> references(FileView file, int offset, boolean withDefinition) {
        return Symbols.at(file.analysis(), file.path(), offset).stream()
                .flatMap(symbol -> Usages.of(file.analysis(), symbol).stream())
                .filter(usage -> withDefinition || !usage.defines())
                .map(usage -> file.workspace()
                        .location(usage.location().file(), usage.location().span()))
                .toList();
    }

    static List<DocumentHighlight> usesInFile(FileView file, int offset) {
        return Symbols.at(file.analysis(), file.path(), offset).stream()
                .flatMap(symbol -> Usages.inFile(file.analysis(), symbol, file.path()).stream())
                .map(usage -> new DocumentHighlight(
                        file.range(usage.location().span()),
                        usage.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    static List<WorkspaceSymbol> objectsNamed(WorkspaceView view, String typed, int most) {
        return NameSearch.objects(view.analysis(), typed, most).stream()
                .map(hit -> new WorkspaceSymbol(
                        hit.name(),
                        SymbolKind.Class,
                        Either.forLeft(view.location(
                                hit.location().file(), hit.location().span())),
                        hit.kind() + " in " + hit.modId()))
                .toList();
    }

    static List<Either<SymbolInformation, DocumentSymbol>> symbols(FileView file, boolean nested) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (Outline object : Outline.of(file.analysis(), file.path())) {
            DocumentSymbol symbol = symbol(file, object, SymbolKind.Class);
            if (nested) {
                symbols.add(Either.forRight(symbol));
            } else {
                flatten(file.workspace().uri(file.path()), symbol, null, symbols);
            }
        }
        return symbols;
    }

    private static DocumentSymbol symbol(FileView file, Outline part, SymbolKind kind) {
        return new DocumentSymbol(
                part.name().isBlank() ? part.kind() : part.name(),
                kind,
                file.range(part.span()),
                file.range(part.head()),
                part.detail().isEmpty() ? part.kind() : part.detail(),
                part.children().stream()
                        .map(child -> symbol(file, child, SymbolKind.Field))
                        .toList());
    }

    @SuppressWarnings("deprecation") // The only form that some editors take.
    private static void flatten(
            String uri,
            DocumentSymbol symbol,
            @Nullable String parent,
            List<Either<SymbolInformation, DocumentSymbol>> into) {
        into.add(Either.forLeft(new SymbolInformation(
                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), parent)));
        symbol.getChildren().forEach(child -> flatten(uri, child, symbol.getName(), into));
    }

    static List<FoldingRange> folds(FileView file) {
        List<FoldingRange> folds = new ArrayList<>();
        addFolds(file, Outline.of(file.analysis(), file.path()), folds);
        return folds;
    }

    private static void addFolds(FileView file, List<Outline> parts, List<FoldingRange> folds) {
        for (Outline part : parts) {
            Range range = file.range(part.span());
            if (range.getStart().getLine() < range.getEnd().getLine()) {
                folds.add(new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()));
                addFolds(file, part.children(), folds);
            }
        }
    }
}
