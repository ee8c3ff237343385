<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="${student.person.name}: ${assignment.title}" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a><a href="${shared.home()}/students/${student.person.id}">${student.person.name}</a></@ui.crumbs>
  <h1>${assignment.title}</h1>
  <@shared.refused error/>
  <dl class="facts">
    <div><dt>Score<#if !score.excused>, out of ${ui.points(score.possible(assignment))}</#if></dt><dd><@shared.score score/></dd></div>
    <#if window??>
      <div><dt>Due for this student</dt><dd>${frame.when(window.schedule.due)}</dd></div>
      <#if window.sitting??><div><dt>Started</dt><dd>${frame.when(window.sitting.startedAt)}</dd></div></#if>
    </#if>
  </dl>
  <@ui.table "Problems">
    <thead><tr><th>Problem</th><th>Submissions</th><th>Points</th><th class="num">Out of</th></tr></thead>
    <tbody>
      <#list rows as row>
        <tr>
          <th scope="row">${row.item.number}. <a href="${frame.path}/problems/${row.item.id}">${row.title?has_content?then(row.title, "From a pool")}</a></th>
          <td><#if row.opened>${row.submissions}<#else><span class="muted">not opened</span></#if></td>
          <td><@shared.score row.score/></td>
          <td class="num">${ui.points(row.item.points)}</td>
        </tr>
      </#list>
    </tbody>
  </@ui.table>
  <#if shared.instructs()>
    <h2>Override or excuse</h2>
    <form method="post" action="${frame.path}">
      <@layout.csrf/>
      <@ui.select "item" "What">
        <@ui.option "" "The whole assignment, out of ${ui.points(assignment.points() - score.waived)}"/>
        <#list rows as row><@ui.option row.item.id "Problem ${row.item.number}, out of ${ui.points(row.item.points)}" form.item/></#list>
      </@ui.select>
      <@ui.select "action" "Change">
        <@ui.option "override" "Override with these points" form.action/>
        <@ui.option "excuse" "Excuse" form.action/>
        <@ui.option "restore" "Go back to the earned score" form.action/>
      </@ui.select>
      <@ui.input name="points" label="Points" value=form.points class="short" inputmode="decimal" autocomplete="off"/>
      <@ui.input name="reason" label="Reason" value=form.reason required="" maxlength="500" hint="For the log, which only staff read. The change outlasts later submissions and regrades."/>
      <button class="primary">Save the change</button>
    </form>
  </#if>
  <h2>Changes</h2>
  <@shared.log log/>
</@layout.page>
