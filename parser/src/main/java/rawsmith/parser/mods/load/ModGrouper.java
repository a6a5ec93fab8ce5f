package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Grouping;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.ModSet;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.syntax.SyntaxTree;

/**
 * Parts mods into sets that the game would load. Each mod is given the least company that it needs: the game, the mods
 * that the user listed, and those that it requires or uses. Companies that agree are then joined, so most workspaces
 * end as one set.
 */
final class ModGrouper {
    /** A mod, with what decides its company. Compared by identity. */
    private static final class Member {
        final int place;
        final Mod mod;
        final ModRelations relations;
        final Set<String> copiedNames;
        final boolean listed;

        /** Itself and whatever it requires, directly or not. */
        final Set<Member> needed = new HashSet<>();

        /** Those that it never loads with. */
        final Set<Member> rivals = new HashSet<>();

        /** What it names that neither it nor the game defines. Empty until {@link #findUses} has run. */
        List<ModUses.Use> uses = List.of();

        private @Nullable Set<String> cutIds;

        Member(int place, Mod mod, boolean listed) {
            this.place = place;
            this.mod = mod;
            this.relations = ModRelations.of(mod);
            this.copiedNames = GameLayer.copiedNames(mod);
            this.listed = listed;
        }

        Set<String> cutIds() {
            if (cutIds == null) {
                cutIds = ModUses.cutBy(mod);
            }
            return cutIds;
        }
    }

    /** Mods that load together, and the ones among them that are checked there. */
    private record Company(Set<Member> members, Set<Member> checked) {}

    private final Map<Member, Set<String>> namedCuts = new HashMap<>();
    private final List<Member> all = new ArrayList<>();
    private final List<Mod> modules;
    private final GameVersion version;

    /**
     * {@code mods} are in load order. {@code modules} are the game's, even those that a mod replaces. {@code listed} has
     * the roots of the mods that the user named one by one.
     */
    ModGrouper(List<Mod> mods, List<Mod> modules, Set<Path> listed, GameVersion version) {
        this.modules = modules;
        this.version = version;
        for (Mod mod : mods) {
            all.add(new Member(all.size(), mod, !mod.game() && listed.contains(mod.root())));
        }
        for (Member member : all) {
            addNeeded(member, member);
        }
        for (Member one : all) {
            for (Member other : all) {
                if (!one.equals(other) && shutsOut(one, other)) {
                    one.rivals.add(other);
                    other.rivals.add(one);
                }
            }
        }
    }

    private void addNeeded(Member owner, Member member) {
        if (owner.needed.add(member)) {
            for (String id : member.relations.required()) {
                Predicate<Member> wanted = other -> other.mod.id().equals(id) && !other.mod.isVanilla();
                if (owner.needed.stream().noneMatch(wanted)) {
                    all.stream()
                            .filter(wanted)
                            .min(preferenceOf(owner))
                            .ifPresent(required -> addNeeded(owner, required));
                }
            }
        }
    }

    /** Of several that would serve: one that the user listed, one from the same folder, and else the newest. */
    private static Comparator<Member> preferenceOf(Member owner) {
        return Comparator.<Member, Boolean>comparing(other -> !other.listed)
                .thenComparing(other -> !Objects.equals(
                        other.mod.root().getParent(), owner.mod.root().getParent()))
                .thenComparing(other -> -other.relations.version());
    }

    // A conflict within the user's own list, or with what a mod requires, is a mistake to report, so those stay
    // together.
    private static boolean shutsOut(Member one, Member other) {
        if (one.mod.id().equals(other.mod.id()) && one.mod.info() != null && other.mod.info() != null) {
            return !(one.mod.isVanilla() && one.mod.game() && other.mod.game());
        } else if ((one.listed && other.listed) || one.needed.contains(other) || other.needed.contains(one)) {
            return false;
        }
        return one.relations.conflicts().contains(other.mod.id())
                || (!one.listed && !other.listed && !Collections.disjoint(one.copiedNames, other.copiedNames));
    }

    Workspace workspace(boolean usesBundledIds) {
        List<Mod> mods = all.stream().map(member -> member.mod).toList();
        List<ModSet> sets = companies().stream().map(this::setOf).toList();
        Map<Path, Set<Path>> optional = new HashMap<>();
        for (Member member : all) {
            if (!member.listed && !(member.mod.game() && member.mod.isVanilla()) && !isOnlyModuleOfItsId(member)) {
                optional.put(
                        member.mod.root(),
                        member.needed.stream().map(each -> each.mod.root()).collect(Collectors.toSet()));
            }
        }
        return sets.size() == 1
                ? new Workspace(
                        sets.get(0).pickFrom(mods),
                        version,
                        usesBundledIds,
                        new Grouping(List.of(), optional, sets.get(0).leftOut(), List.of(), withoutInfo(), gameFiles()))
                : new Workspace(
                        mods,
                        version,
                        usesBundledIds,
                        new Grouping(sets, optional, Set.of(), List.of(), withoutInfo(), gameFiles()));
    }

    /** See {@link WorkspaceLoader#loadTogether}. */
    Workspace oneList(boolean usesBundledIds) {
        Map<Object, Member> newest = new HashMap<>();
        for (Member member : all) {
            newest.merge(
                    member.mod.info() == null ? member : member.mod.id(),
                    member,
                    (first, later) -> later.relations.version() > first.relations.version() ? later : first);
        }
        Set<Member> members = new HashSet<>(newest.values());
        Set<String> leftOut = leftOutBy(members);
        members.removeIf(member -> leftOut.contains(member.mod.id()));
        List<Mod> mods = all.stream().map(member -> member.mod).toList();
        ModSet set = setOf(new Company(members, members));
        return new Workspace(
                        mods,
                        version,
                        usesBundledIds,
                        new Grouping(List.of(set), Map.of(), Set.of(), List.of(), withoutInfo(), gameFiles()))
                .sets()
                .get(0);
    }

    /** A raw folder is copied over the game's, and whoever checks one file of a mod has not asked about the rest. */
    private Set<Path> withoutInfo() {
        return all.stream()
                .map(member -> member.mod)
                .filter(mod -> !version.isBefore(GameVersion.V50)
                        && mod.info() == null
                        && mod.layout() != Mod.Layout.FLAT
                        && !Folders.name(mod.root()).equalsIgnoreCase("raw")
                        && mod.files().stream().allMatch(RawFile::reported))
                .map(Mod::root)
                .collect(Collectors.toSet());
    }

    private List<SyntaxTree> gameFiles() {
        return Stream.concat(modules.stream(), all.stream().map(member -> member.mod))
                .filter(mod -> mod.game() && mod.isVanilla())
                .flatMap(mod -> mod.files().stream())
                .filter(file -> !file.reported())
                .map(RawFile::tree)
                .distinct()
                .toList();
    }

    private static boolean isOnlyModuleOfItsId(Member member) {
        return member.mod.isVanilla()
                && member.rivals.stream().noneMatch(rival -> rival.mod.id().equals(member.mod.id()));
    }

    private List<Company> companies() {
        List<Company> companies = join();
        // Looking for what mods use means reading every field, and matters only once some of them are apart.
        if (companies.size() == 1) {
            return companies;
        }
        findUses();
        return join();
    }

    private void findUses() {
        ModUses uses = new ModUses(all.stream().map(member -> member.mod).toList());
        List<Runnable> jobs = new ArrayList<>();
        for (Member member : all) {
            if (!member.mod.game() && !member.mod.isVanilla()) {
                jobs.add(() -> member.uses = uses.of(member.mod).stream()
                        .filter(use -> !use.isVanillas(version))
                        .toList());
            }
        }
        ParallelJobs.runLongJobs(jobs);
    }

    private List<Company> join() {
        List<Company> companies = new ArrayList<>();
        for (Member member : all) {
            if (member.mod.game()) {
                continue;
            }
            Set<Member> own = companyOf(member);
            Company joined = companies.stream()
                    .filter(company -> agree(company.members(), own)
                            && leftOutBy(company.members()).equals(leftOutBy(own))
                            && !cutsFrom(own, company)
                            && !cutsFrom(company.members(), new Company(own, Set.of(member))))
                    .findFirst()
                    .orElse(null);
            if (joined == null) {
                joined = new Company(new HashSet<>(), new HashSet<>());
                companies.add(joined);
            }
            joined.members().addAll(own);
            joined.checked().add(member);
        }
        return companies.isEmpty() ? List.of(new Company(new HashSet<>(all), Set.of())) : companies;
    }

    /** Whether a newcomer cuts an object that a checked mod names, which would then be blamed for the gap. */
    private boolean cutsFrom(Set<Member> newcomers, Company company) {
        for (Member newcomer : newcomers) {
            if (!company.members().contains(newcomer)
                    && !newcomer.mod.isVanilla()
                    && !newcomer.cutIds().isEmpty()) {
                for (Member checked : company.checked()) {
                    if (!checked.mod.isVanilla() && !Collections.disjoint(cutIdsNamedBy(checked), newcomer.cutIds())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Of the IDs that any mod cuts. */
    private Set<String> cutIdsNamedBy(Member member) {
        return namedCuts.computeIfAbsent(member, unused -> {
            Set<String> cut = new HashSet<>();
            all.stream().filter(other -> !other.mod.isVanilla()).forEach(other -> cut.addAll(other.cutIds()));
            return ModUses.namedAmong(member.mod, cut);
        });
    }

    private Set<Member> companyOf(Member owner) {
        Set<Member> company = new HashSet<>(owner.needed);
        List<Member> preferred = new ArrayList<>(all);
        preferred.sort(preferenceOf(owner));
        for (Member other : preferred) {
            if (other.listed && agree(company, other.needed)) {
                company.addAll(other.needed);
            }
        }
        addUsed(owner, company, preferred);
        for (Member other : preferred) {
            if (other.mod.isVanilla() && agree(company, Set.of(other))) {
                company.add(other);
            }
        }
        return company;
    }

    /** For each object that the owner names and that its company lacks, adds a mod that defines it, if one fits in. */
    private void addUsed(Member owner, Set<Member> company, List<Member> preferred) {
        for (ModUses.Use use : owner.uses) {
            List<Member> definers = new ArrayList<>(preferred);
            definers.removeIf(other -> use.definers().stream().noneMatch(other.mod::isTheSameAs));
            if (definers.stream().noneMatch(other -> other.mod.isVanilla() || company.contains(other))) {
                definers.stream()
                        .filter(other -> agree(company, other.needed) && keepsWhatIsRequired(company, other))
                        .min(Comparator.comparing(other -> !leftOutBy(company).containsAll(leftOutBy(other.needed))))
                        .ifPresent(other -> company.addAll(other.needed));
            }
        }
    }

    private static boolean keepsWhatIsRequired(Set<Member> company, Member newcomer) {
        Set<String> leftOut = leftOutBy(newcomer.needed);
        return company.stream().allMatch(member -> Collections.disjoint(member.relations.required(), leftOut));
    }

    /** Whether the two could be joined. A quarrel that either has on its own is not held against it. */
    private static boolean agree(Set<Member> one, Set<Member> other) {
        for (Member newcomer : other) {
            for (Member rival : one.contains(newcomer) ? Set.<Member>of() : newcomer.rivals) {
                if (one.contains(rival) && !other.contains(rival)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Set<String> leftOutBy(Set<Member> company) {
        Set<String> ids = new TreeSet<>();
        for (Member member : company) {
            member.relations.conflicts().stream().filter(Mod::isVanillaId).forEach(ids::add);
        }
        return ids;
    }

    private ModSet setOf(Company company) {
        List<Mod> mods = all.stream()
                .filter(company.members()::contains)
                .map(member -> member.mod)
                .toList();
        return new ModSet(
                placesOf(company.members()),
                placesOf(company.checked()),
                leftOutBy(company.members()),
                GameLayer.overwritten(mods, version));
    }

    private static Set<Integer> placesOf(Set<Member> members) {
        return members.stream().map(member -> member.place).collect(Collectors.toSet());
    }
}
