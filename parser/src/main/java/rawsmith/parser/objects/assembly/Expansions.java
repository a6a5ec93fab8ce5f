package rawsmith.parser.objects.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** The tokens that a body detail plan or a template stands for where it is used. */
public final class Expansions {
    static final String PLAN = "BODY_DETAIL_PLAN";

    /** Gives the definition in force, or null. */
    public interface Finder {
        @Nullable
        RawObject find(String kind, String id);
    }

    private Expansions() {}

    /** The tokens of the plan or template that a token names, in order; empty if it names none that is loaded. */
    public static List<AssembledToken> of(AssembledToken call, Catalog catalog) {
        return of(call, catalog::find);
    }

    public static List<AssembledToken> of(AssembledToken call, Finder finder) {
        // An inorganic is its own material, so there the template is the only argument.
        RawObject target =
                switch (call.name()) {
                    case PLAN -> finder.find(PLAN, call.field(1));
                    case "USE_MATERIAL_TEMPLATE", "ADD_MATERIAL" ->
                        finder.find("MATERIAL_TEMPLATE", call.field(call.fieldCount() > 2 ? 2 : 1));
                    case "USE_TISSUE_TEMPLATE", "ADD_TISSUE" -> finder.find("TISSUE_TEMPLATE", call.field(2));
                    default -> null;
                };
        return target == null ? List.of() : fill(target, call, "");
    }

    // In a plan the whole fields ARG1 to ARG5 are replaced by the arguments after its ID.
    static List<AssembledToken> fill(RawObject target, AssembledToken call, String namePrefix) {
        boolean hasArguments = target.kind().equals(PLAN) && call.fieldCount() > 2;
        AssembledToken.Origin origin =
                new AssembledToken.Origin(call.call() != null ? call.call() : call.source(), call.home());
        List<Token> tokens = target.tokens();
        List<AssembledToken> filled = new ArrayList<>(tokens.size());
        for (int index = 1; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (!token.name().startsWith(namePrefix)) {
                continue;
            }
            String[] fields = null;
            for (int i = 1; hasArguments && i < token.fieldCount(); i++) {
                int argument = Placeholders.planArgument(token.field(i));
                if (argument > 0 && argument + 1 < call.fieldCount()) {
                    fields = fields == null ? token.fields() : fields;
                    fields[i] = call.field(argument + 1);
                }
            }
            filled.add(new AssembledToken(token, 0, fields, origin));
        }
        return filled;
    }
}
