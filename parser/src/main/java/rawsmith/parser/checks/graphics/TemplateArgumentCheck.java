package rawsmith.parser.checks.graphics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.problem.SpellingIndex;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/**
 * What a template's arguments make of it, reported at the argument or the use. How the game fills templates is known
 * only from other programs, so these are warnings.
 */
final class TemplateArgumentCheck implements ObjectCheck {
    static final ProblemCode CODE = new ProblemCode(
            "template-argument", "An argument of a layer set template is missing, unused, or does not make a sprite.");

    @Override
    public boolean appliesTo(RawObject object) {
        return WrittenGraphics.mayHaveLayers(object);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        if (object.object().kind().equals(SharedDefinitions.TEMPLATE)) {
            checkNesting(object.object().tokens(), report);
            return;
        }
        if (!WrittenGraphics.of(object).usesTemplates()) {
            return;
        }
        checkNames(object.object().tokens(), context, report);
        // A template repeats one mistake in many layers.
        Set<List<Object>> seen = new HashSet<>();
        for (LayerSet set : ExpandedSets.of(object, context)) {
            for (Finding finding : faults(set, context)) {
                if (seen.add(List.of(finding.place(), finding.code()))) {
                    report.accept(finding);
                }
            }
        }
    }

    private static void checkNesting(List<Token> template, Consumer<Finding> report) {
        for (Token token : template) {
            if (token.name().equals(LayerSet.TEMPLATE_USE)) {
                report.accept(
                        Finding.warning(
                                Place.of(token),
                                Codes.EXPANSION_LIMIT,
                                "A template is not known to work inside another, and is not expanded here. Use both from the layer set."));
            }
        }
    }

    /** A misspelt argument silently drops the group that it was meant for. */
    private static void checkNames(List<Token> tokens, CheckContext context, Consumer<Finding> report) {
        Set<String> wanted = null;
        for (Token token : tokens) {
            if (token.name().equals(LayerSet.TEMPLATE_USE)) {
                ObjectMeaning template = context.findShared(SharedDefinitions.TEMPLATE, token.field(1), token);
                wanted = template == null
                        ? null
                        : template.derive(Parameters.class, Parameters::of).names();
            } else if (wanted != null
                    && token.name().startsWith(ExpandedToken.PLACEHOLDER)
                    && !wanted.contains(token.name())) {
                Set<String> known = wanted;
                report.accept(
                        Finding.info(Place.of(token, 0), CODE, "The template has no " + Quote.of(token.name()) + ".")
                                .guessing(() -> Spelling.nearest(token.name(), known)));
            }
        }
    }

    private record Parameters(Set<String> names) {
        static Parameters of(ObjectMeaning template) {
            return new Parameters(template.object().tokens().stream()
                    .flatMap(token -> token.arguments().stream())
                    .filter(field -> field.startsWith(ExpandedToken.PLACEHOLDER))
                    .collect(Collectors.toSet()));
        }
    }

    private static List<Finding> faults(LayerSet set, CheckContext context) {
        List<Finding> faults = new ArrayList<>();
        for (Token use : set.skippedUses()) {
            faults.add(Finding.warning(
                    Place.of(use),
                    Codes.EXPANSION_LIMIT,
                    "Templates would add over " + LayerSet.MOST_TEMPLATE_TOKENS
                            + " tokens to this layer set, so this one is not shown or checked."));
        }
        for (PaletteImage palette : set.palettes().values()) {
            ExpandedToken file = palette.file();
            if (file != null && file.isFilled() && !file.source(1).token().equals(file.token())) {
                ImageFileCheck.check(file, context, faults::add);
            }
        }
        for (LayerGroup group : set.groups()) {
            for (Layer layer : group.use() != null && group.refusal() == null ? group.layers() : List.<Layer>of()) {
                Finding fault = layer.line().isFilled() ? fault(group.use(), layer, context) : null;
                if (fault != null) {
                    faults.add(fault);
                }
            }
        }
        return faults;
    }

    private static @Nullable Finding fault(@Nullable Token use, Layer layer, CheckContext context) {
        ExpandedToken line = layer.line();
        SpriteRef sprite = layer.sprite();
        if (sprite == null || sprite.page().startsWith(ExpandedToken.PLACEHOLDER)) {
            return Finding.warning(ExpandedSets.place(use, line, 2), CODE, incomplete(line));
        }
        ObjectMeaning page = context.findShared(
                SharedDefinitions.PAGE,
                sprite.page(),
                line.source(sprite.pageField()).token());
        int pageField = sprite.pageField();
        if (page == null) {
            return context.isBundled(SharedDefinitions.PAGE, sprite.page())
                    ? null
                    : ExpandedSets.blame(use, line, pageField, pageField, place -> Finding.warning(
                                    place,
                                    Codes.UNKNOWN_REFERENCE,
                                    "There is no tile page " + Quote.of(sprite.page()) + "."
                                            + guessPage(sprite.page(), context))
                            .causedByMissing(SharedDefinitions.PAGE, sprite.page()));
        }
        String inLayer = "In the template's layer " + Quote.of(layer.name()) + ": ";
        String size = SpriteSizeCheck.fault(sprite);
        if (size != null) {
            return ExpandedSets.blame(
                    use,
                    line,
                    pageField,
                    sprite.lastField(),
                    place -> Finding.warning(place, SpriteSizeCheck.CODE, inLayer + size));
        }
        String outside = CellOutsidePageCheck.fault(sprite.cells(), Pages.of(page));
        return outside == null
                ? null
                : ExpandedSets.blame(
                        use,
                        line,
                        pageField,
                        sprite.lastField(),
                        place -> CellOutsidePageCheck.withCause(
                                Finding.warning(place, CellOutsidePageCheck.CODE, inLayer + outside),
                                Pages.of(page),
                                context));
    }

    // The place covers the whole sprite, so the guess is not offered as its replacement.
    private static String guessPage(String written, CheckContext context) {
        List<ObjectMeaning> pages = context.all(SharedDefinitions.PAGE);
        String guess = context.shared(
                        TemplateArgumentCheck.class,
                        SpellingIndex.class,
                        () -> new SpellingIndex(() ->
                                pages.stream().map(page -> page.object().id()).toList()))
                .nearest(written);
        return guess == null ? "" : " Did you mean " + guess + "?";
    }

    private static String incomplete(ExpandedToken line) {
        for (String field : line.fieldsFrom(2)) {
            if (field.startsWith(ExpandedToken.PLACEHOLDER)) {
                return "The template's layer " + Quote.of(line.field(1)) + " needs " + Quote.of(field)
                        + ". Add it after this use.";
            }
        }
        return "The template's layer " + Quote.of(line.field(1)) + " needs a page and a cell here, such as PAGE:0:0.";
    }
}
