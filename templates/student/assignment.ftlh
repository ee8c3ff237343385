<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as student>
<#assign assignment = state.assignment window = state.window here = student.address(state.assignment)>
<#assign running = window.allowed?? && state.phase.acceptsWork() && !frame.course.archived>
<@layout.page title=assignment.title styles=["student.css"] scripts=["kept-drafts.js", "assignment.js", "exam-clock.js"]>
  <#if running><@student.clock window now/></#if>
  <@ui.crumbs><a href="/courses/${assignment.courseId}">Assignments</a></@ui.crumbs>
  <div class="heading"><h1>${assignment.title}</h1><#if !frame.course.archived><@student.phase state.phase/></#if></div>
  <dl class="facts">
    <div><dt>Due<#if window.schedule.due.isAfter(assignment.schedule.due)>, with your extension</#if></dt><dd>${frame.when(window.schedule.due)}</dd></div>
    <#if window.schedule.closes.isAfter(window.schedule.due)><div><dt>Late work until</dt><dd>${frame.when(window.schedule.closes)}</dd></div></#if>
    <#if window.allowed??><div><dt>Time allowed</dt><dd>${ui.count(window.allowed.toMinutes(), "minute")}</dd></div></#if>
    <#if state.score??>
      <div><dt>Score</dt><dd><@student.score state.score state.score.possible(assignment)/></dd></div>
    <#else>
      <div><dt>Points</dt><dd>${ui.points(assignment.points())}</dd></div>
    </#if>
  </dl>

  <#if state.phase.name() == "READY">
    <p>This exam has ${ui.count(assignment.items?size, "problem")}. The clock starts when you press the button, and runs on if you leave the page.
      <#if now.plus(window.allowed).isAfter(window.schedule.closes)><strong>It closes ${frame.when(window.schedule.closes)}, so you will not have the full time.</strong></#if></p>
    <@student.rules assignment.policy window.schedule/>
    <#if !frame.course.archived><div class="actions"><@ui.post "${here}/start" "Start the exam" "primary"/></div></#if>
  <#else>
    <#if state.phase.name() == "CLOSED" && window.allowed??>
      <@ui.notice "quiet"><#if !window.sitting??>You did not sit this exam.<#elseif window.sitting.collected>Your exam is handed in.
        <#else>Your exam has ended and your drafts are safe, but some could not be handed in yet. You need do nothing: staff can see
          this, and the drafts will count as of the time that you saved them.</#if>
        <#if !state.score??>You see feedback and scores ${student.when(assignment.policy.feedback)}.</#if></@ui.notice>
    </#if>
    <#if solutions><@ui.notice>The worked solutions are out, at the foot of each problem.</@ui.notice></#if>
    <#list state.items>
      <ol class="entries"<#if !frame.viewed??> data-student="${frame.person.id}"</#if>>
        <#items as row>
          <li>
            <div>
              <a href="${here}/problems/${row.item.id}"><#if row.title??>${row.item.number}. ${row.title}<#else>Problem ${row.item.number}</#if></a>
              <#if row.drafted><@ui.badge "warn">Draft not submitted</@ui.badge></#if>
              <span class="badge bad" data-unsent="${here}/problems/${row.item.id}" hidden>Has text that is only in this browser</span>
              <#if practice><div class="meta"><a href="${here}/practice/${row.item.id}">Practise<span class="visually-hidden"> problem ${row.item.number}</span> on fresh data</a></div></#if>
            </div>
            <div class="meta">
              <#if row.parts == 0>Not opened
              <#else><progress value="${row.answered}" max="${row.parts}" aria-hidden="true"></progress> ${row.answered} of ${ui.count(row.parts, "part")}</#if>
            </div>
            <div class="small num"><#if row.score??><@student.score row.score row.item.points/><#else>${ui.count(ui.points(row.item.points), "point")}</#if></div>
          </li>
        </#items>
      </ol>
    </#list>
    <details><summary>How this is scored</summary><@student.rules assignment.policy window.schedule/></details>
    <#if running>
      <details id="finish">
        <summary>Finish early</summary>
        <p class="small">This hands in your saved drafts and ends your exam. You cannot go back to it.</p>
        <@ui.post "${here}/finish" "Hand in and end my exam" "danger"/>
      </details>
    </#if>
    <#if notesHtml?has_content><section class="notes" id="notes"><h2>Notes</h2>${notesHtml?no_esc}</section></#if>
  </#if>
</@layout.page>
