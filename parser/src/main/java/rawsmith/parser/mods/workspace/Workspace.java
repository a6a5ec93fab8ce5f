package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * An immutable snapshot of everything that is open: mods in load order, and the game's version. Where the game would
 * refuse to load them all at once, it has {@link #sets} that are checked apart.
 */
public final class Workspace {
    private record Member(Mod mod, RawFile file) {}

    private final List<Mod> mods;
    private final GameVersion version;
    private final boolean usesBundledIds;
    private final Grouping grouping;
    private final Map<Path, Member> members = new HashMap<>();

    /**
     * Makes a snapshot.
     *
     * @param usesBundledIds true if the game is not among the mods, and the bundled list of its IDs stands in for it
     */
    public Workspace(List<Mod> mods, GameVersion version, boolean usesBundledIds) {
        this(mods, version, usesBundledIds, Grouping.ONE_LIST);
    }

    /** A snapshot of mods that need not be one load list. */
    public Workspace(List<Mod> mods, GameVersion version, boolean usesBundledIds, Grouping grouping) {
        this.mods = List.copyOf(mods);
        this.grouping = grouping;
        this.version = version;
        this.usesBundledIds = usesBundledIds;
        for (Mod mod : mods) {
            for (RawFile file : mod.files()) {
                members.put(file.path(), new Member(mod, file));
            }
        }
    }

    public List<Mod> mods() {
        return mods;
    }

    public GameVersion version() {
        return version;
    }

    public boolean usesBundledIds() {
        return usesBundledIds;
    }

    public Grouping grouping() {
        return grouping;
    }

    /** The workspaces that are checked in place of this one; none if its mods all load together. */
    public List<Workspace> sets() {
        List<Workspace> sets = new ArrayList<>();
        for (ModSet set : grouping.sets()) {
            sets.add(new Workspace(set.pickFrom(mods), version, usesBundledIds, grouping.within(set, mods)));
        }
        return sets;
    }

    /** Whether the mods that hold two tokens merely lie in one folder, so that nobody need ever load both. */
    public boolean areOnlyNeighbours(Token one, Token other) {
        return grouping.areOnlyNeighbours(modOf(one), modOf(other));
    }

    public @Nullable RawFile file(Path path) {
        Member member = members.get(path);
        return member == null ? null : member.file;
    }

    public @Nullable Mod modOf(Path path) {
        Member member = members.get(path);
        return member == null ? null : member.mod;
    }

    /** The file that holds a token of this snapshot. */
    public RawFile fileOf(Token token) {
        return member(token.file()).file;
    }

    /** The mod that holds a token of this snapshot. */
    public Mod modOf(Token token) {
        return member(token.file()).mod;
    }

    public SyntaxTree treeOf(Token token) {
        return fileOf(token).tree();
    }

    /** The number of raws whose problems are reported. */
    public int reportedFileCount() {
        int count = 0;
        for (Member member : members.values()) {
            count += member.file.reported() && !member.file.isSettings() ? 1 : 0;
        }
        return count;
    }

    /** Whether the other snapshot differs from this one in nothing but the contents of files and the images. */
    public boolean hasTheFilesOf(Workspace other) {
        boolean same = hasTheSettingsOf(other) && mods.size() == other.mods.size();
        for (int m = 0; same && m < mods.size(); m++) {
            Mod mod = mods.get(m);
            Mod twin = other.mods.get(m);
            same = mod.isTheSameAs(twin) && mod.files().size() == twin.files().size();
            for (int f = 0; same && f < mod.files().size(); f++) {
                same = mod.files().get(f).path().equals(twin.files().get(f).path())
                        && mod.files().get(f).reported() == twin.files().get(f).reported();
            }
        }
        return same;
    }

    /** Whether the other snapshot is this one over again, down to the contents of its files. */
    public boolean isTheSameAs(Workspace other) {
        return hasTheSettingsOf(other) && grouping.equals(other.grouping) && mods.equals(other.mods);
    }

    /** Whether the two agree in the game's version, in what stands in for the game, and in how their mods are related. */
    public boolean hasTheSettingsOf(Workspace other) {
        return version == other.version
                && usesBundledIds == other.usesBundledIds
                && grouping.leftOut().equals(other.grouping.leftOut())
                && grouping.optional().equals(other.grouping.optional());
    }

    /** This snapshot with a new version of one of its files. */
    public Workspace withFile(RawFile file) {
        Member old = member(file.path());
        List<RawFile> files = new ArrayList<>(old.mod.files());
        files.replaceAll(each -> each.path().equals(file.path()) ? file : each);
        List<Mod> changed = new ArrayList<>(mods);
        changed.replaceAll(each ->
                each.files().stream().anyMatch(own -> own.path().equals(file.path())) ? each.withFiles(files) : each);
        return new Workspace(changed, version, usesBundledIds, grouping);
    }

    public Workspace withText(Path path, String text) {
        return withFile(member(path).file.withText(text));
    }

    /** This snapshot after edits to its files. */
    public Workspace withEdits(List<FileEdit> edits) {
        Workspace result = this;
        for (FileEdit edit : edits) {
            result = result.withText(
                    edit.file(), TextEdit.apply(result.member(edit.file()).file.text(), edit.edits()));
        }
        return result;
    }

    private Member member(Path path) {
        Member member = members.get(path);
        if (member == null) {
            throw new IllegalArgumentException(path + " is not in this workspace");
        }
        return member;
    }
}
