package rawsmith.parser.checks.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.meaning.GameUsage;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Resolves every reference to another object, or to an ID within one, against what is loaded. */
public final class UnknownReferenceCheck implements WorkspaceCheck {
    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Map<String, Set<String>> idsWithSpaces = new HashMap<>();
        Function<String, Set<String>> withSpaces =
                kind -> idsWithSpaces.computeIfAbsent(kind, unused -> meanings.catalog().ids(kind).stream()
                        .filter(id -> id.indexOf(' ') >= 0)
                        .map(id -> id.replace(' ', '_'))
                        .collect(Collectors.toSet()));
        for (ObjectMeaning object : meanings.reported()) {
            List<IdMention> mentions =
                    object.referencesBeyond(meanings.catalog().index());
            for (int i = 0; i < mentions.size(); i++) {
                IdMention mention = mentions.get(i);
                if (!mayResolve(mention, mention.type(), meanings)
                        && isDangling(mention, meanings)
                        && !RemovedLocals.contains(object, mention.token())
                        && !isAWordOfTheGame(mention, object)) {
                    int field = mention.argument().field();
                    Function<Place, Finding> finding =
                            place -> withCause(finding(place, mention, object, meanings), mention, withSpaces);
                    report.accept(
                            mention.isTheSameForAllCallers()
                                    ? object.assembly().blameItsSource(mention.token(), field, finding)
                                    : object.assembly().blame(mention.token(), field, finding));
                }
            }
        }
    }

    /** Whether the game itself has that word there, though the schema wants an ID. */
    private static boolean isAWordOfTheGame(IdMention mention, ObjectMeaning object) {
        Scope place = GameUsage.placeOf(mention.token(), object.object());
        return mention.argument().field() == 0
                ? object.gameUsage().newTokens(place).containsKey(mention.id())
                : mention.type().reach() == ValueType.Reach.GLOBAL
                        && object.gameUsage()
                                .usesAsKeyword(
                                        place,
                                        mention.token(),
                                        mention.argument().field());
    }

    /** {@code withSpaces} gives the IDs of a kind that hold spaces, written with underscores. */
    private static Finding withCause(Finding finding, IdMention mention, Function<String, Set<String>> withSpaces) {
        String kind = mention.type().kind();
        if (mention.type().reach() == ValueType.Reach.OWNED) {
            // A token that does not name the owner is the same slip wherever it is pasted.
            boolean namesOwner = mention.token().source().arguments().contains(mention.ownerId());
            return finding.causedBy(namesOwner ? mention.ownerId() : "", kind, mention.id());
        }
        return withSpaces.apply(kind).contains(mention.id())
                ? finding.causedBy(kind, "underscores for spaces")
                : finding.causedByMissing(kind, mention.id());
    }

    private static boolean isDangling(IdMention mention, Meanings meanings) {
        for (ValueType type : mention.alternatives()) {
            if (!(type instanceof ValueType.Id id) || mayResolve(mention, id, meanings)) {
                return false;
            }
        }
        for (ValueType type : mention.alternatives()) {
            if (type instanceof ValueType.Id id
                    && id.reach() == ValueType.Reach.GLOBAL
                    && (VanillaIds.isGenerated(
                                    id.kind(),
                                    mention.id(),
                                    meanings.workspace().version())
                            || isInAScript(mention.id(), meanings.workspace()))) {
                return false;
            }
        }
        // The opening token of a patch names its target, which the catalog has already looked for.
        String name = mention.token().name();
        return !(mention.type().reach() == ValueType.Reach.GLOBAL && isPatch(mention, name, meanings));
    }

    private static boolean isPatch(IdMention mention, String name, Meanings meanings) {
        FileType type =
                meanings.catalog().outline(mention.token().source().file()).type();
        TokenSpec opener = type == null ? null : type.scope().token(name);
        return opener != null && (opener.role() == TokenSpec.Role.SELECTS || opener.role() == TokenSpec.Role.CUTS);
    }

    /** True if the target exists, or if too little is loaded to say that it does not. */
    private static boolean mayResolve(IdMention mention, ValueType.Id type, Meanings meanings) {
        Workspace workspace = meanings.workspace();
        if (type.reach() == ValueType.Reach.GLOBAL) {
            return meanings.catalog().knows(type.kind(), mention.id());
        } else if (type.reach() == ValueType.Reach.OWNED) {
            ObjectMeaning owner = meanings.find(type.owner(), mention.ownerId());
            return owner == null
                    || !owner.assembly().isComplete()
                    || owner.locals().has(type.kind(), mention.id());
        } else if (type.reach() == ValueType.Reach.ANYWHERE) {
            return meanings.localsAnywhere(type.kind()).containsKey(mention.id())
                    || VanillaIds.isGenerated(type.kind(), mention.id(), workspace.version())
                    || (workspace.usesBundledIds() && mayBeVanilla(type.kind(), mention.id(), workspace.version()));
        }
        return true;
    }

    private static boolean isInAScript(String id, Workspace workspace) {
        return workspace.mods().stream().anyMatch(mod -> mod.scripts().mention(id));
    }

    /** Whether a script makes objects of the kind, under IDs that cannot be known without running it. */
    private static boolean isScripted(ValueType.Id type, Workspace workspace) {
        return type.reach() == ValueType.Reach.GLOBAL
                && Schema.get().kindsIn(type.kind()).stream().anyMatch(kind -> workspace.mods().stream()
                        .anyMatch(mod -> mod.scripts().open(kind)));
    }

    /** Whether the reference's mod requires another that is not loaded, and that may well define the ID. */
    private static boolean lacksRequiredMod(IdMention mention, Workspace workspace) {
        RawFile info = workspace.modOf(mention.token().source()).info();
        for (Token token : info == null ? List.<Token>of() : info.tree().tokens()) {
            String id = token.field(1);
            if (token.name().startsWith("REQUIRES_ID")
                    && !id.isEmpty()
                    && !Mod.isVanillaId(id)
                    && workspace.mods().stream().noneMatch(mod -> mod.id().equals(id))) {
                return mention.type().reach() == ValueType.Reach.GLOBAL;
            }
        }
        return false;
    }

    private static boolean mayBeVanilla(String localKind, String id, GameVersion version) {
        Set<String> listed = VanillaIds.defined(localKind, version);
        return listed.isEmpty() || listed.contains(id);
    }

    private static Finding finding(Place place, IdMention mention, ObjectMeaning object, Meanings meanings) {
        ValueType.Id type = mention.type();
        String name = SignatureText.words(type.kind()) + " " + Quote.of(mention.id());
        boolean byListOnly = meanings.workspace().usesBundledIds() && type.reach() != ValueType.Reach.OWNED;
        String message = type.reach() == ValueType.Reach.OWNED
                ? Quote.of(mention.ownerId()) + " has no " + name + "."
                : mention.argument().field() == 0
                        ? Quote.of(mention.id()) + " is neither a token here nor a " + SignatureText.words(type.kind())
                                + "."
                        : "There is no " + name
                                + (byListOnly ? " in the loaded mods or the list of vanilla IDs." : ".");
        Finding finding = Finding.of(
                place,
                type.soft() || mention.argument().unsure() || byListOnly ? Severity.WARNING : Severity.ERROR,
                mention.argument().field() == 0 ? Codes.UNKNOWN_TOKEN : Codes.UNKNOWN_REFERENCE,
                message + otherKind(mention, meanings.catalog()) + whyAbsent(mention, meanings.workspace()));
        for (Catalog.Cut cut : meanings.catalog().cutsOf(mention.id())) {
            if (Schema.get().kindsIn(type.kind()).contains(cut.kind())) {
                return Finding.of(place, finding.severity(), finding.code(), "The " + name + " has been cut.")
                        .seeAlso(cut.token());
            }
        }
        boolean mayExist = isScripted(type, meanings.workspace()) || lacksRequiredMod(mention, meanings.workspace());
        return (mayExist ? finding.atMost(Severity.WARNING) : finding)
                .guessing(() -> Spelling.nearest(mention.id(), candidates(mention, object, meanings)));
    }

    private static String whyAbsent(IdMention mention, Workspace workspace) {
        String module = mention.type().reach() == ValueType.Reach.GLOBAL
                ? VanillaIds.moduleOf(mention.type().kind(), mention.id(), workspace.version())
                : null;
        if (module != null && workspace.grouping().leftOut().contains(module)) {
            return " It is in " + module + ", which a CONFLICTS_WITH_ID leaves out, so define it in this mod.";
        }
        return mention.type().kind().equals("TEXT_SET") && mention.id().endsWith(".txt")
                ? " From version 50 on, this names a TEXT_SET and not a file."
                : "";
    }

    private static String otherKind(IdMention mention, Catalog catalog) {
        String other = null;
        for (String kind : mention.type().reach() == ValueType.Reach.GLOBAL ? catalog.kinds() : Set.<String>of()) {
            if (!kind.equals("WORD")
                    && catalog.find(kind, mention.id()) != null
                    && (other == null || kind.compareTo(other) < 0)) {
                other = kind;
            }
        }
        return other == null ? "" : " That is the ID of something else (" + other + ").";
    }

    private static List<String> candidates(IdMention mention, ObjectMeaning object, Meanings meanings) {
        List<String> candidates = new ArrayList<>(mention.argument().slot().words());
        for (ValueType type : mention.alternatives()) {
            if (type instanceof ValueType.Id id && id.reach() == ValueType.Reach.GLOBAL) {
                candidates.addAll(meanings.catalog().index().spelling(id.kind()).shortlist(mention.id()));
            } else if (type instanceof ValueType.Id id) {
                candidates.addAll(meanings.ids(id, object, mention.ownerId()));
            }
        }
        Scope scope = object.object().scope();
        if (mention.argument().field() == 0 && scope != null) {
            candidates.addAll(scope.names(meanings.workspace().version()));
            candidates.addAll(meanings.gameUsage().newTokens(scope).keySet());
        }
        return candidates;
    }
}
