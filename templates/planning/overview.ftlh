<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/student/shared.ftlh" as student>
<#import "shared.ftlh" as planning>
<@layout.page title=assignment.title>
  <@planning.heading assignment "" leaks/>
  <#list failed>
    <div class="notice bad" role="alert">
      <p>These students' exams have ended, but their drafts could not be handed in, because the problem fails when it marks them.
        The drafts are safe. Open the problem, run its check, and publish a correction: they are then handed in within two minutes, as of the
        time that they were saved.</p>
      <ul><#items as one><li>${one.student}, <a href="/courses/${frame.course.id}/problems/${one.problemId}">problem ${one.itemNumber}</a></li></#items></ul>
    </div>
  </#list>
  <#if assignment.schedule??>
    <dl class="facts">
      <div><dt>Opens</dt><dd>${frame.when(assignment.schedule.opens)}</dd></div>
      <div><dt>Due</dt><dd>${frame.when(assignment.schedule.due)}</dd></div>
      <#if assignment.schedule.closes.isAfter(assignment.schedule.due)><div><dt>Closes</dt><dd>${frame.when(assignment.schedule.closes)}</dd></div></#if>
      <#if assignment.policy.isTimed()><div><dt>Time limit</dt><dd>${ui.count(assignment.policy.minutes, "minute")}</dd></div></#if>
    </dl>
  <#else>
    <@ui.notice>This assignment has no dates, so students do not see it.
      <#if frame.role.name() == "INSTRUCTOR"><a href="${planning.address(assignment)}/settings">Set its dates</a>.</#if></@ui.notice>
  </#if>
  <#list assignment.items>
    <@ui.table "Problems">
      <thead><tr><th scope="col">No.</th><th scope="col">Problem</th><th scope="col" class="num">Points</th></tr></thead>
      <tbody>
        <#items as item>
          <tr>
            <td>${item.number}</td>
            <td><#if item.isPool()><span class="muted">One of:</span></#if>
              <#list problems[item?index] as problem><a href="/courses/${frame.course.id}/problems/${problem.problemId}">${problem.title}</a><#sep>; </#list></td>
            <td class="num">${ui.points(item.points)}</td>
          </tr>
        </#items>
      </tbody>
      <tfoot><tr><th scope="row" colspan="2">Total</th><td class="num">${ui.points(assignment.points())}</td></tr></tfoot>
    </@ui.table>
    <div class="actions">
      <a class="button" href="${planning.address(assignment)}/paper">Print or mark on paper</a>
      <a class="button" href="${planning.address(assignment)}/questions">Export for Moodle or Canvas</a>
      <#if assignment.schedule??><a class="button" href="${planning.address(assignment)}/answers.zip">Download the answers as a zip</a></#if>
    </div>
  <#else>
    <p class="empty">This assignment has no problems yet, so students do not see it.</p>
  </#list>
  <#if assignment.schedule??><h2>The rules, as students read them</h2><@student.rules assignment.policy assignment.schedule/></#if>
  <#if notesHtml?has_content><h2>Notes</h2>${notesHtml?no_esc}</#if>
</@layout.page>
