package org.fincase.web.lab;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.fincase.lab.form.Block;
import org.fincase.text.Phrase;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.ChartFigure;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** The results of one part of a lab. Only the blocks that changed are sent again. */
final class Results extends Div {
    private List<Block> shown = List.of();

    Results() {
        addClassName("lab-results");
    }

    void show(List<Block> blocks) {
        for (int at = 0; at < blocks.size(); at++) {
            Block block = blocks.get(at);
            if (at >= shown.size()) {
                add(draw(block));
            } else if (!block.equals(shown.get(at))) {
                redraw(getComponentAt(at), block);
            }
        }
        while (getComponentCount() > blocks.size()) {
            remove(getComponentAt(blocks.size()));
        }
        shown = blocks;
    }

    private void redraw(Component old, Block block) {
        if (block instanceof Block.Chart chart && old instanceof ChartFigure figure) {
            figure.show(chart.plot());
        } else {
            replace(old, draw(block));
        }
    }

    private static Component draw(Block block) {
        if (block instanceof Block.Figures figures) {
            return figures(figures);
        }
        if (block instanceof Block.Grid grid) {
            return grid(grid);
        }
        if (block instanceof Block.Chart chart) {
            return new ChartFigure(chart.plot());
        }
        Block.Remark remark = (Block.Remark) block;
        return remark.warning()
                ? new Notice(Notice.Tone.WARN, Say.of(remark.words()))
                : Box.paragraph("remark", Say.of(remark.words()));
    }

    private static Component figures(Block.Figures figures) {
        DescriptionList list = Box.styled(new DescriptionList(), "figures");
        for (Block.Line line : figures.lines()) {
            list.add(Box.of(
                    line.value() instanceof Block.Stressed ? "figure stressed" : "figure",
                    new DescriptionList.Term(Say.of(line.label())),
                    new DescriptionList.Description(Say.of(line.value()))));
        }
        return list;
    }

    private static Component grid(Block.Grid grid) {
        String title = Say.of(grid.title());
        DataTable table = new DataTable(title.isEmpty() ? Say.of(grid.header().get(0)) : title)
                .column(Say.of(grid.header().get(0)));
        grid.header().stream().skip(1).forEach(name -> table.figures(Say.of(name)));
        table.setClassName("capped", grid.rows().size() > 14);
        grid.rows().forEach(row -> table.row(row.stream().map(Results::cell).toArray()));
        return title.isEmpty() ? table : new Div(Box.paragraph("caption", title), table);
    }

    private static Object cell(Phrase value) {
        return value instanceof Block.Stressed ? Box.span("stressed", Say.of(value)) : value;
    }
}
