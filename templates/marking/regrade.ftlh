<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/gradebook/shared.ftlh" as gradebook>
<#import "/studio/shared.ftlh" as studio>
<#import "shared.ftlh" as shared>
<#assign state = regrade.state.name() applied = state == "APPLIED" kept = applied && regrade.neverLower
    faults = outcomes?filter(each -> each.fault?has_content) unread = outcomes?filter(each -> each.unread gt 0)
    moved = outcomes?filter(each -> each.direction(false) != 0 || each.direction(true) != 0)
         shown = [500, moved?filter(each -> each.direction(false) lt 0)?size]?max
    again = "${shared.home()}/regrades/problems/${regrade.problemId}">
<#function students direction><#return moved?filter(each -> !each.overridden && each.direction(kept) == direction)?size></#function>
<#macro student outcome><a href="${gradebook.home()}/students/${outcome.studentId}/assignments/${outcome.assignmentId}">${outcome.student}</a></#macro>

<@layout.page title="Regrade ${regrade.title}" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}/marking">Marking</a><a href="${shared.home()}/regrades">Regrades</a></@ui.crumbs>
  <h1>Regrade “${regrade.title}”</h1>
  <@gradebook.refused error/>
  <div id="regrade" class="regrade"<#if regrade.isRunning()> hx-get="${frame.path}" hx-trigger="every 700ms" hx-select="#regrade" hx-swap="outerHTML"</#if>>
    <#if regrade.isRunning()>
      <p>${(state == "TRYING")?then("Trying", "Applying")} revision ${regrade.revisionNumber}<#if regrade.done gt 0>: ${regrade.done} of ${regrade.total} variants</#if>.
        No grade changes until all is done. You may leave this page.</p>
      <progress aria-label="Progress"<#if regrade.done gt 0> value="${regrade.done}" max="${regrade.total}"</#if>></progress>
      <noscript><p><a href="${frame.path}">Look again</a></p></noscript>
    <#elseif state == "FAILED">
      <@ui.notice "bad">This regrade did not finish, and no grade changed. ${regrade.fault}</@ui.notice>
      <@ui.post again "Start a new dry run" "primary"/>
    <#elseif state == "UNDONE">
      <@ui.notice>This regrade was undone by ${regrade.startedBy} on ${frame.when(regrade.touchedAt)}. Reason: ${regrade.reason}</@ui.notice>
      <p>The marks that it replaced stand again. New answers still meet the current revision: to change that, go back to an earlier one in the problem's history.</p>
      <@ui.post again "Start a new dry run"/>
    <#else>
      <#if applied>
        <@ui.notice "good">Revision ${regrade.revisionNumber} was applied by ${regrade.startedBy} on ${frame.when(regrade.touchedAt)}<#if kept>, with no score lowered</#if>. Reason: ${regrade.reason}</@ui.notice>
      <#else>
        <@ui.notice>A dry run of revision ${regrade.revisionNumber}, as of ${frame.when(regrade.touchedAt)}. It changed nothing.</@ui.notice>
      </#if>
      <#if regrade.caveat?has_content><@ui.notice "warn"><@studio.message regrade.caveat/></@ui.notice></#if>
      <dl class="facts">
        <div><dt>Answers graded</dt><dd>${regrade.answers}</dd></div>
        <div><dt>Variants</dt><dd>${regrade.total}</dd></div>
        <div><dt>${applied?then("Gained", "Would gain")}</dt><dd>${students(1)}</dd></div>
        <div><dt>${applied?then("Lost", "Would lose")}</dt><dd>${students(-1)}</dd></div>
      </dl>
      <#if faults?has_content>
        <@ui.notice "bad">
          <p><strong>This revision cannot apply to ${ui.count(faults?size, "stored variant")}, so it cannot be applied.</strong>
            Students' data never change. Publish a revision that needs only what they were given, or give these students a fresh variant.</p>
          <ul><#list faults[0..*10] as outcome><li><@student outcome/>: ${outcome.fault}</li></#list></ul>
        </@ui.notice>
      </#if>
      <#if unread?has_content>
        <@ui.notice "warn">
          This revision cannot read some answers of ${ui.count(unread?size, "student")}, as happens when an option is removed. Those answers keep their marks:
          <#list unread[0..*20] as outcome><@student outcome/><#sep>, </#list><#if unread?size gt 20> and others</#if>.
        </@ui.notice>
      </#if>
      <#if !applied && !faults?has_content>
        <#if gradebook.instructs()>
          <form class="card" method="post" action="${frame.path}">
            <@layout.csrf/>
            <@ui.input name="reason" label="Reason" value=reason required="" maxlength="500" hint="For the log of grade changes."/>
            <@ui.checkbox "never-lower" "Never lower a score: an answer keeps its mark if the new one is lower" neverLower/>
            <p class="meta">Overrides and excuses stay. Answers that arrived since the dry run are included.</p>
            <button class="primary">Apply the regrade</button>
          </form>
        <#else>
          <p>An instructor can apply it from this page.</p>
        </#if>
      </#if>
      <#if applied>
        <#if obstacleToUndo??><p class="meta">${obstacleToUndo}</p>
        <#elseif gradebook.instructs()>
          <details<#if error?has_content> open</#if>>
            <summary>Undo this regrade</summary>
            <form method="post" action="${shared.home()}/regrades/${regrade.id}/undo">
              <@layout.csrf/>
              <p>The marks and comments that it replaced stand again. Answers that were sent or marked since keep their marks.</p>
              <@ui.input name="reason" label="Reason" value=error?has_content?then(reason, "") required="" maxlength="500" hint="For the log of grade changes."/>
              <button>Undo the regrade</button>
            </form>
          </details>
        </#if>
      </#if>
      <#list moved[0..*shown]>
        <@ui.table "Who gains and who loses" "dense">
          <thead><tr><th>Student</th><th>Assignment</th><th class="num">Before</th><th class="num">After</th><th class="num">Change</th><#if !applied><th class="num">If never lowered</th></#if></tr></thead>
          <tbody>
            <#items as outcome>
              <#assign after = kept?then(outcome.unlowered, outcome.becomes) direction = outcome.direction(kept)>
              <tr>
                <th scope="row"><@student outcome/><#if outcome.overridden> <@ui.badge>override stays</@ui.badge></#if></th>
                <td>${outcome.assignment}</td>
                <td class="num">${ui.points(outcome.was)}</td>
                <td class="num">${ui.points(after)}</td>
                <td class="num ${['loss', '', 'gain'][direction + 1]}">${["−", "", "+"][direction + 1]}${ui.points((after - outcome.was)?abs)}</td>
                <#if !applied><td class="num">${ui.points(outcome.unlowered)}</td></#if>
              </tr>
            </#items>
          </tbody>
        </@ui.table>
        <#if moved?size gt shown><p class="meta">These are the first ${shown} of ${moved?size}, losses first.</p></#if>
      <#else>
        <#if !faults?has_content><p class="muted">Nobody's points change.</p></#if>
      </#list>
    </#if>
  </div>
</@layout.page>
