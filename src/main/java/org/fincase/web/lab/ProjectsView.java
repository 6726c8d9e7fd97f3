package org.fincase.web.lab;

import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.fincase.lab.Lab;
import org.fincase.lab.Labs;
import org.fincase.lab.project.FlowTable;
import org.fincase.lab.project.ProjectLab;
import org.fincase.lab.project.Simulation;
import org.fincase.lab.project.Tornado;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The project lab. */
@Route(value = "labs/projects", layout = MainLayout.class)
@AnonymousAllowed
public final class ProjectsView extends LabPage {
    ProjectsView(Labs labs, CurrentPerson person) {
        super(labs, person, Lab.PROJECTS);
    }

    @Override
    void compose() {
        introduce("project.title", "project.lead");
        RowList projects = new RowList(this, ProjectLab.PROJECTS, "project.add");
        projects.add(Actions.button(Say.of("project.paste"), this::paste));
        part(
                ProjectLab.CRITERIA,
                fields(List.of(ProjectLab.RATE, ProjectLab.REINVESTMENT)),
                Box.paragraph("remark", Say.of("project.how")),
                projects);
        section(Say.of(ProjectLab.PROFILES), results(ProjectLab.PROFILES));
        part(
                ProjectLab.YEARS,
                fields(List.of(ProjectLab.EXAMINED)),
                Box.paragraph("remark", Say.of("project.examined.note")));
        part(ProjectLab.TORNADO, fields(List.of(Tornado.FLOW_SWING, Tornado.RATE_SWING)));
        part(ProjectLab.SIMULATION, fields(Simulation.FIELDS));
    }

    private void paste() {
        TextArea table = Box.styled(new TextArea(Say.of("lab.paste-here")), "lab-paste");
        table.setHelperText(Say.of("project.paste.hint"));
        Runnable use = () -> {
            FlowTable.paste(table.getValue(), entries(), Say.lang());
            refresh();
        };
        Actions.dialog(Say.of("project.paste"), Say.of("lab.use-pasted"), use, table);
        table.focus();
    }
}
