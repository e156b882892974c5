package org.coilmill.boards.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.coilmill.boards.copper.Board;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.geometry.Box;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.Laminate;

/** A Gerber job file, which tells a fab what the drawings cannot: the thickness, the copper of each layer, and the finish. */
final class JobFile {
    /** It has no nickel under it, as gold has. */
    static final String FINISH = "HAL lead-free";

    private JobFile() {}

    /** The layers are by their names in the zip. */
    static String of(Board board, Map<String, Gerber> layers) {
        BoardStack stack = board.stack();
        Laminate laminate = stack.laminate();
        Box box = board.shape().bounds();
        ObjectNode job = JsonNodeFactory.instance.objectNode();
        job.putObject("Header")
                .putObject("GenerationSoftware")
                .put("Vendor", "coilmill")
                .put("Application", "coilmill");
        ObjectNode general = job.putObject("GeneralSpecs");
        general.putObject("Size").put("X", rounded(box.width())).put("Y", rounded(box.height()));
        general.put("LayerNumber", laminate.layers())
                .put("BoardThickness", laminate.thickness())
                .put("Finish", FINISH);
        ArrayNode rules = job.putArray("DesignRules");
        for (String side : laminate.layers() > 2 ? new String[] {"Outer", "Inner"} : new String[] {"Outer"}) {
            rules.addObject()
                    .put("Layers", side)
                    .put("PadToPad", stack.gap())
                    .put("PadToTrack", stack.gap())
                    .put("TrackToTrack", stack.gap())
                    .put("MinLineWidth", stack.minTrack());
        }
        ArrayNode files = job.putArray("FilesAttributes");
        layers.forEach((name, layer) -> files.addObject()
                .put("Path", name)
                .put("FileFunction", layer.function())
                .put("FilePolarity", layer.polarity()));
        ArrayNode sheets = job.putArray("MaterialStackup");
        for (int layer = 0; layer < laminate.layers(); layer++) {
            sheets.addObject()
                    .put("Type", "Copper")
                    .put("Thickness", rounded(laminate.copper(layer)))
                    .put("Name", stack.name(layer));
            if (layer < laminate.layers() - 1) {
                sheets.addObject()
                        .put("Type", "Dielectric")
                        .put("Thickness", rounded(laminate.insulation(layer)))
                        .put("Material", "FR4")
                        .put("Notes", laminate.hasCoreBehind(layer) ? "core" : "prepreg");
            }
        }
        return ManifestJson.text(job);
    }

    private static double rounded(double millimetres) {
        return Math.rint(1e4 * millimetres) / 1e4;
    }
}
