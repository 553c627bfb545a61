package org.plusminus.reviews.reports;

import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.EstimateJson;
import org.plusminus.platform.ui.Columns;
import org.plusminus.reviews.Dossier;
import org.plusminus.reviews.Review;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.Resolution;

/** A review's summary as a workbook, with a line for each level and every digit. */
final class SummaryWorkbook {
    /** A measurand without levels has one line, with its verdict alone. */
    private record Line(Item item, Resolution resolution, Item.@Nullable Level level) {}

    private SummaryWorkbook() {}

    static Response of(Dossier dossier) {
        Review review = dossier.review();
        Heading heading = review.heading();
        List<Line> lines = new ArrayList<>();
        for (Dossier.Case one : dossier.cases()) {
            one.item().levels().forEach(level -> lines.add(new Line(one.item(), one.resolution(), level)));
            if (one.item().levels().isEmpty()) {
                lines.add(new Line(one.item(), one.resolution(), null));
            }
        }
        return new Columns<>(lines)
                .text("measurand", line -> line.item.name())
                .text("section", line -> line.item.use().section())
                .text("unit", line -> line.item.estimate().unit())
                .text("level", ofLevel(Item.Level::name))
                .figure("n", ofFigures(EstimateJson.Level::n))
                .figure("mean", ofFigures(EstimateJson.Level::mean))
                .figure("u_cal", ofFigures(EstimateJson.Level::uCal))
                .figure("u_Rw", ofFigures(EstimateJson.Level::uRw))
                .text("bias source", ofBias(EstimateJson.LevelBiasJson::source))
                .figure("b", ofBias(EstimateJson.LevelBiasJson::value))
                .figure("u_b", ofBias(EstimateJson.LevelBiasJson::u))
                .figure("u_c", ofFigures(EstimateJson.Level::uc))
                .figure("U (k = 2)", ofLevel(Item.Level::judged))
                .figure("U %", ofLevel(Item.Level::judgedPercent))
                .figure("U_max", ofFigures(EstimateJson.Level::max))
                .figure("U_max %", ofFigures(EstimateJson.Level::maxPercent))
                .text("specification", ofLevel(Item.Level::specification))
                .text("verdict", line -> (line.level == null ? line.item.standing() : line.level.standing()).label())
                .text("decision", line -> line.resolution.sentence())
                .text("from", line -> heading.from())
                .text("to", line -> heading.to())
                .text("document", line -> heading.documentNumber())
                .figure("revision", line -> heading.revision())
                .text("status", line -> review.status().label() + (heading.simulated() ? ", simulated" : ""))
                .text("SHA-256", line -> review.sha256())
                .text("U holds b", ofFigures(level -> level.bias() == null ? null : level.holdsBias()))
                .text("check against EQA", line -> line.item.check())
                .text("scale", line -> line.item.scale().code())
                .table()
                .download(review.fileName("summary"), "xlsx");
    }

    private static Columns.Cell<Line, ?> ofLevel(Columns.Cell<Item.Level, ?> value) {
        return line -> line.level == null ? null : value.of(line.level);
    }

    private static Columns.Cell<Line, ?> ofFigures(Columns.Cell<EstimateJson.Level, ?> value) {
        return ofLevel(level -> value.of(level.figures()));
    }

    private static Columns.Cell<Line, ?> ofBias(Columns.Cell<EstimateJson.LevelBiasJson, ?> value) {
        return ofFigures(level -> level.bias() == null ? null : value.of(level.bias()));
    }
}
