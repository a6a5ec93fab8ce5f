package rawsmith.parser.mods.install;

import java.nio.file.Path;
import java.util.List;

/**
 * What was done with a mod, in sentences for the user.
 *
 * @param cautions what may keep the result from being what the user expects
 * @param kept the copies that were made of what was replaced
 */
public record CopyResult(List<String> done, List<String> cautions, List<Path> kept) {}
