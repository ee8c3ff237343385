package plim.web.studio;

import java.util.List;
import java.util.function.Supplier;
import plim.course.folder.CourseFiles;
import plim.course.folder.CourseImport;
import plim.course.folder.ShippedSets;
import plim.course.studio.Catalogue;
import plim.course.studio.FreshVariants;
import plim.course.studio.ProblemDrafts;
import plim.course.studio.Publishing;
import plim.course.studio.Workshop;
import plim.course.work.Coursework;
import plim.problem.CourseFolder;
import plim.web.Pages;
import plim.web.Router;

/** All of the studio's routes. Those with a fixed word come before those with a problem's id in its place. */
public final class StudioPages implements Pages {
    static final String PROBLEMS = "/courses/{course}/problems";

    private final List<Pages> features;

    public StudioPages(Coursework coursework, Supplier<CourseFolder> shipped, Workshop workshop) {
        var catalogue = new Catalogue(coursework.database(), coursework.bank());
        var drafts = new ProblemDrafts(coursework.database(), coursework.bank());
        var publishing = new Publishing(coursework.database(), coursework.bank(), workshop);
        var revisions = new RevisionPages(catalogue, coursework.bank(), publishing, workshop);
        var editor = new EditorPages(drafts, publishing, catalogue, workshop);
        this.features = List.of(
                new CataloguePages(catalogue, coursework.bank(), drafts),
                new ReferencePages(),
                new FolderPages(coursework.database(), coursework.bank(), workshop),
                new ShippedPages(
                        new ShippedSets(shipped, new CourseFiles(coursework.database(), coursework.bank())),
                        new CourseImport(coursework.database(), coursework.bank(), workshop)),
                editor,
                new BenchPages(EditorPages.DRAFT, editor::subject, workshop),
                new PublishPages(drafts, publishing, catalogue),
                revisions,
                new BenchPages(RevisionPages.REVISION, revisions::subject, workshop),
                new FreshVariantPages(new FreshVariants(coursework.database(), coursework.variants())));
    }

    @Override
    public void register(Router router) {
        features.forEach(pages -> pages.register(router));
    }
}
