<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign titles = file.titles()>
<@layout.page title="Import scores" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a><a href="${shared.home()}/columns/${column.id}">${column.title}</a></@ui.crumbs>
  <h1>Import scores</h1>
  <@shared.refused error/>
  <p>Found ${ui.count(file.students?size, "student")} by “${titles[file.idColumn]}”. Nothing has changed yet.</p>
  <form class="toolbar" method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="carried" value="${carried}">
    <@ui.select "source" "The column with the scores">
      <#list titles as title><@ui.option title?index title preview.source/></#list>
    </@ui.select>
    <button>Preview again</button>
  </form>
  <#list preview.faults>
    <@ui.notice "bad"><p>Choose another column, or mend these rows and upload the file again.</p><ul><#items as fault><li>${fault}</li></#items></ul></@ui.notice>
  </#list>
  <#list file.strangers()>
    <@ui.notice "warn">
      <p>These rows name no current student, and will be skipped.</p>
      <ul><#items as row><li>Row ${row.number}: ${row.cell(file.idColumn)}</li></#items></ul>
    </@ui.notice>
  </#list>
  <#list preview.changes>
    <@ui.table "Changes" "dense">
      <thead><tr><th>Student</th><th class="num">Now</th><th class="num">From the file</th></tr></thead>
      <tbody>
        <#items as change><tr><th scope="row">${change.student.person.sortName}</th><td class="num">${change.was()}</td><td class="num">${change.becomes()}</td></tr></#items>
      </tbody>
    </@ui.table>
  </#list>
  <#if preview.unchanged gt 0><p class="meta">Blank in the file, or the same as now: ${ui.count(preview.unchanged, "student")}.</p></#if>
  <#if preview.changes?has_content && !preview.faults?has_content>
    <form method="post" action="${frame.path}">
      <@layout.csrf/>
      <input type="hidden" name="carried" value="${carried}">
      <input type="hidden" name="source" value="${preview.source}">
      <@ui.input name="reason" label="Reason" value=reason maxlength="500" hint="For the log. Needed when a score that was entered before changes."/>
      <button class="primary" name="apply" value="yes">Import ${ui.count(preview.changes?size, "score")}</button>
    </form>
  </#if>
</@layout.page>
