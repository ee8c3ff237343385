<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign home = "/courses/${frame.course.id}" course = frame.course>
<@layout.page title="Delete the course">
  <@ui.crumbs><a href="${home}/settings">Settings</a></@ui.crumbs>
  <h1>Delete the course</h1>
  <@people.refusal error/>
  <@ui.notice "warn">This deletes <strong>${course.title}<#if course.term?has_content>, ${course.term}</#if></strong> for everyone:
    ${ui.count(holdings.problems, "problem")}, and the grades of ${ui.count(holdings.students, "student")} with
    ${ui.count(holdings.submissions, "submission")} and ${ui.count(holdings.typedScores, "typed score")}. It cannot be undone.</@ui.notice>
  <p>You may want to <a href="${home}/gradebook/export">export the grades</a> and <a href="${home}/problems/folder">the problems</a> first.
    Accounts stay, and so do the server's earlier backups. If this is the only course that you teach, you may need the operator to give you another.</p>
  <#if holdings.hasWork() && !course.archived>
    <p>It holds students' work, so it must be archived first.</p>
    <div class="actions"><@ui.post "${home}/settings/archive" "Archive the course"/></div>
  <#else>
    <form method="post" action="${home}/settings/delete">
      <@layout.csrf/>
      <@ui.input name="title" label="Type its title, ${course.title}" value=title required="" autocomplete="off"/>
      <div class="actions"><button class="danger">Delete the course</button><a href="${home}/settings">Cancel</a></div>
    </form>
  </#if>
</@layout.page>
