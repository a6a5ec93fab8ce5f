package rawsmith.app.features.release;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.drawing.scene.ImageFiles;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.checks.analysis.ReleaseReview;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.mods.install.CopyResult;
import rawsmith.parser.mods.install.ModZip;
import rawsmith.parser.mods.install.ReplacedCopies;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.install.WorkshopStager;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.io.ZipArchive;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

/** Publish: asks for what the Workshop shows, writes that into the mod, and stages or zips it. */
final class PublishCommand {
    private final Workbench workbench;
    private final ReleaseSteps steps;

    PublishCommand(Workbench workbench, ReleaseSteps steps) {
        this.workbench = workbench;
        this.steps = steps;
    }

    void run(Mod mod) {
        if (ZipArchive.isZip(mod.root()) || ZipArchive.holding(mod.root()) != null) {
            steps.tell(Notice.warning("This mod is in a zip, where its info.txt cannot be changed. Unpack it first."));
        } else {
            new Session(mod).show();
        }
    }

    /** One showing of the dialog. Nothing is written until one of its two buttons is pressed. */
    private final class Session {
        private final Mod mod;
        private final Path info;
        private final PublishViewModel model;
        private final PublishView view;
        private @Nullable CompletableFuture<SpriteCollage> collage;
        private @Nullable PixelImage madePicture;

        Session(Mod mod) {
            this.mod = mod;
            RawFile loaded = Objects.requireNonNull(mod.info());
            info = loaded.path();
            model = new PublishViewModel(workbench
                    .documents()
                    .find(info)
                    .map(open -> loaded.withContent(open.content()))
                    .orElse(loaded));
            view = new PublishView(model);
        }

        void show() {
            view.show(workbench.dialogs(), this::stage, this::zip, this::makePicture);
            Futures.detach(steps.review(mod, ReleaseChecks.Destination.ZIP).thenAccept(review -> {
                view.showReview(review);
                showPicture(review.mod().preview());
            }));
        }

        private void showPicture(@Nullable Path file) {
            if (file == null) {
                view.showPresentPicture(null, "No preview.png yet");
                return;
            }
            Futures.detach(workbench
                    .tasks()
                    .run("Reading the picture", progress -> readIfAble(file))
                    .thenAccept(image -> view.showPresentPicture(image.orElse(null), "preview.png cannot be shown")));
        }

        private void makePicture() {
            if (collage == null) {
                collage = steps.settledAnalysis().thenCompose(analysis -> workbench
                        .tasks()
                        .run("Finding the sprites", progress -> new SpriteCollage(analysis.seenFrom(info), mod)));
            }
            Futures.detach(collage.thenCompose(sprites -> workbench
                            .tasks()
                            .run("Drawing the picture", progress -> Optional.ofNullable(sprites.next())))
                    .thenAccept(image -> {
                        madePicture = image.orElse(null);
                        view.showMadePicture(madePicture);
                    }));
        }

        private boolean stage() {
            publish(
                    ReleaseChecks.Destination.WORKSHOP,
                    "Stage",
                    review -> WorkshopStager.stage(
                            review.mod(),
                            Objects.requireNonNull(review.game()),
                            new ReplacedCopies(UserFolders.data())),
                    "Now publish it from the game's Mods screen.");
            return true;
        }

        private boolean zip() {
            String id = Mod.idAsTheGameKeeps(mod.id());
            Optional<Path> chosen = workbench
                    .dialogs()
                    .files()
                    .saveFile(
                            "Save the Mod as a Zip",
                            mod.root().getParent(),
                            id + "-" + model.version.get().strip() + ".zip");
            chosen.ifPresent(
                    zip -> publish(ReleaseChecks.Destination.ZIP, "Pack", review -> ModZip.write(review.mod(), zip)));
            return chosen.isPresent();
        }

        private void publish(ReleaseChecks.Destination destination, String verb, Packing packing, String... next) {
            PixelImage picture = madePicture;
            // After the dialog has gone, as the steps may open another.
            Platform.runLater(() -> Futures.detach(writeInfo().thenAccept(written -> {
                if (written) {
                    Futures.detach(writePicture(picture)
                            .thenRun(() ->
                                    steps.saveAndCheck(mod, destination, verb, review -> pack(review, packing, next))));
                }
            })));
        }

        private CompletableFuture<Boolean> writeInfo() {
            return steps.settledAnalysis().thenCompose(analysis -> {
                RawFile current = analysis.workspace().file(info);
                List<TextEdit> edits = current == null ? List.of() : model.edits(current.tree());
                return edits.isEmpty()
                        ? completedFuture(true)
                        : workbench.documents().apply(List.of(new FileEdit(info, edits)));
            });
        }

        private CompletableFuture<Void> writePicture(@Nullable PixelImage picture) {
            if (picture == null) {
                return completedFuture(null);
            }
            return workbench
                    .tasks()
                    .runToEnd("Writing preview.png", progress -> {
                        Path file = Objects.requireNonNullElse(
                                ShippedMod.of(mod).preview(), mod.root().resolve(ShippedMod.PREVIEW));
                        return new ReplacedCopies(UserFolders.data()).replaceFile(file, Images.toPng(picture));
                    })
                    .thenAccept(kept -> kept.forEach(
                            copy -> workbench.notices().show(Notice.info("The old picture is kept as " + copy))));
        }

        private void pack(ReleaseReview review, Packing packing, String... next) {
            Futures.detach(workbench
                    .tasks()
                    .runToEnd("Packing the mod", progress -> packing.of(review))
                    .thenAccept(delivery -> {
                        workbench.project().filesChanged();
                        // It stays, since it says where the mod went and what to do next.
                        steps.tell(ReleaseSteps.summary(delivery, next).withAction("OK", () -> {}));
                    }));
        }
    }

    private interface Packing {
        CopyResult of(ReleaseReview review) throws IOException;
    }

    /** The Workshop also takes a JPEG under that name, which Rawsmith cannot read. */
    private static Optional<PixelImage> readIfAble(Path file) {
        try {
            return Optional.of(ImageFiles.read(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
