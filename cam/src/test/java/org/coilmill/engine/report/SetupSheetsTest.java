package org.coilmill.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coilmill.Builds;
import org.junit.jupiter.api.Test;

class SetupSheetsTest {
    @Test
    void aSheetSaysHowManyToCutAndHowFarToolsGoUnderIt() {
        List<SetupSheets.Page> setups = SetupSheets.of(Builds.small("").job());
        assertThat(setups.get(0).facts()).contains(new Summary.Row("Quantity", "1"));
        // The 3.4 mm drill's point is taken as a radius long, and breaks through by 0.2 mm.
        assertThat(setups.get(1).facts())
                .contains(new Summary.Row("Quantity", "2"))
                .anyMatch(row -> row.text().endsWith("Tools go 1.9 mm into the spoil board."));
    }
}
