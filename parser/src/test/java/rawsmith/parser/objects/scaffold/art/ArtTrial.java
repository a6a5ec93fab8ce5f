package rawsmith.parser.objects.scaffold.art;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.source.change.CreatedFile;

/** A workspace whose last mod is changed in memory. Every image is 256 by 128, and its bytes are its file's name. */
record ArtTrial(Analysis analysis) {
    static final ImageBytes IMAGES = file -> file.getFileName().toString().getBytes(StandardCharsets.UTF_8);

    static ArtTrial of(Raws raws) {
        return new ArtTrial(raws.analysis());
    }

    /** A game whose ELF has a body, hair and a cap, with a palette, and then an empty mod. */
    static Raws gameAndMod() {
        return new Raws()
                .nextMod("game")
                .image("elf.png", ImageInfo.Status.READABLE, 256, 128)
                .image("clothes.png", ImageInfo.Status.READABLE, 256, 128)
                .image("elf/skins.png", ImageInfo.Status.READABLE, 256, 128)
                .with(
                        "TILE_PAGE",
                        """
                        [TILE_PAGE:ELF_BODY][FILE:elf.png][TILE_DIM:32:32][PAGE_DIM:8:4]
                        [TILE_PAGE:CLOTHES][FILE:clothes.png][TILE_DIM:32:32][PAGE_DIM:8:4]
                        """)
                .with(
                        "BODY",
                        "[BODY:HEAD][BP:HD:head:STP][CATEGORY:HEAD][UPPERBODY][BODY:BLOB][BP:UB:blob:STP][CATEGORY:BODY][UPPERBODY]")
                .with("DESCRIPTOR_COLOR", "[COLOR:GOLD][COLOR:PINK]")
                .with("ITEM", "[ITEM_HELM:CAP][ITEM_HELM:HOOD][ITEM_HELM:HOOD_TALL]")
                .with(
                        "CREATURE",
                        "[CREATURE:ELF][BODY:HEAD][TISSUE:HAIR][TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR][CASTE:FEMALE][CASTE:MALE]"
                                + "[CREATURE:SLIME][BODY:BLOB][CREATURE:PIXIE][BODY:HEAD][TISSUE:HAIR]"
                                + "[TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR][SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR][TL_COLOR_MODIFIER:PINK:1]"
                                + "[CASTE:FEMALE][CASTE:MALE]")
                .with(
                        "GRAPHICS",
                        """
                        [CREATURE_GRAPHICS:ELF]
                        \t[LAYER_SET:DEFAULT]
                        \t[LS_PALETTE:SKIN][LS_PALETTE_FILE:elf/skins.png][LS_PALETTE_DEFAULT:0]
                        \tthe body
                        \t[LAYER:BODY:ELF_BODY:0:0][CONDITION_CASTE:FEMALE][CONDITION_CASTE:MALE][USE_PALETTE:SKIN:1]
                        \t[LAYER:HAIR:ELF_BODY:1:0][CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR][TISSUE_MAY_HAVE_COLOR:GOLD]
                        \t\t[TISSUE_MIN_LENGTH:50][TISSUE_SWAP:IF_MIN_CURLY:150:ELF_BODY:2:0]
                        \t\t[SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:CAP:HOOD]
                        \t[LAYER:CAP:CLOTHES:0:0][CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP:HOOD]
                        \t[CORPSE:ELF_BODY:3:0]
                        """)
                .nextMod("mine");
    }

    Mod mod() {
        List<Mod> mods = analysis.workspace().mods();
        return mods.get(mods.size() - 1);
    }

    SpriteIndex sprites() {
        return SpriteIndex.of(analysis.meanings(), null);
    }

    ArtTrial after(ArtChange change) {
        List<Mod> mods = new ArrayList<>(
                analysis.workspace().withEdits(change.edit().edits()).mods());
        Mod mod = mods.remove(mods.size() - 1);
        List<RawFile> files = new ArrayList<>(mod.files());
        Map<String, ImageInfo> images = new HashMap<>(mod.images());
        for (CreatedFile file : change.edit().newFiles()) {
            String relative = mod.root().relativize(file.path()).toString().replace('\\', '/');
            if (file.content() == null) {
                images.put(
                        relative.replace("graphics/", ""),
                        new ImageInfo(file.path(), ImageInfo.Status.READABLE, 256, 128));
            } else {
                files.add(RawFile.parse(file.path(), relative, file.content(), true));
            }
        }
        mods.add(new Mod(mod.id(), mod.root(), mod.layout(), false, files, images));
        return new ArtTrial(Analysis.of(new Workspace(mods, analysis.workspace().version(), false)));
    }

    String text(String fileName) {
        return mod().files().stream()
                .filter(file -> file.name().equals(fileName))
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** The errors and warnings in the mod's graphics. */
    List<String> faults() {
        return analysis.problems().stream()
                .filter(problem -> problem.severity() != Severity.INFO
                        && problem.file().getParent().endsWith("graphics"))
                .map(Problem::message)
                .toList();
    }
}
