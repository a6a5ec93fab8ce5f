package rawsmith.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.OverviewSubject;
import rawsmith.parser.editing.overview.Overviews;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.objects.catalog.RawObject;

/** {@code rawsmith explain}: an object in a player's terms. */
final class ExplainCommand implements CliCommand {
    private enum Format {
        TEXT,
        JSON
    }

    @Override
    public void declare(CommandSyntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption(
                        "--object",
                        "KIND:ID",
                        "A creature, inorganic, item, reaction, building, entity, plant or interaction, such as"
                                + " CREATURE:DOG. Also one caste (CREATURE:DOG:MALE), or one material"
                                + " (CREATURE_MAT:DOG:BONE, PLANT_MAT:APPLE:WOOD).")
                .option("--format", "text|json", "json gives the source of every phrase. Default: text.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        ObjectName name = ObjectName.parse(arguments.text("--object"));
        Analysis analysis = Analysis.of(WorkspaceOptions.load(arguments), List.of());
        OverviewSubject subject = subject(name, analysis);
        Overview overview = Overviews.of(analysis, subject);
        if (format == Format.JSON) {
            OverviewJson.print(subject, overview, analysis, terminal);
        } else {
            new OverviewText(analysis.workspace(), terminal).print(subject, overview);
        }
        return ExitStatus.OK;
    }

    private static OverviewSubject subject(ObjectName name, Analysis analysis) throws CommandException {
        boolean ofMaterial = name.kind().equals("CREATURE_MAT") || name.kind().equals("PLANT_MAT");
        String[] ids = name.id().split(":", 2);
        if (ofMaterial || (name.kind().equals("CREATURE") && ids.length == 2)) {
            RawObject owner = new ObjectName(name.kind().replace("_MAT", ""), ids[0]).findIn(analysis);
            String id = ids.length == 2 ? ids[1] : "";
            String part = ofMaterial ? "MATERIAL" : "CASTE";
            Set<String> known = Overviews.partsOf(analysis, owner, part);
            if (!known.contains(id)) {
                throw new CommandException(owner + " has no " + part.toLowerCase(Locale.ROOT) + " \"" + id + '"'
                        + (known.isEmpty() ? "" : "; it has " + String.join(", ", new TreeSet<>(known))));
            }
            return new OverviewSubject(owner, ofMaterial ? "" : id, ofMaterial ? id : "");
        }
        RawObject object = name.findIn(analysis);
        if (!OverviewSubject.hasOverview(object)) {
            throw new CommandException(name + " is not a creature, material, item, reaction, building, entity, plant or"
                    + " interaction; \"rawsmith show\" prints any object");
        }
        return OverviewSubject.of(object);
    }
}
