<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign full = ui.points(column.points) changes = preview.changes() faults = preview.faults() absent = preview.absent()
    over = changes?filter(each -> each.over) strangers = faults?filter(each -> each.kind.name() == "STUDENT" && each.open)>
<#function ids things><#return things?map(each -> each.student.person.id)?join(" ")></#function>
<#function accepted things ids><#return !things?filter(each -> !ids?seq_contains(each.student.person.id))?has_content></#function>

<@layout.page title="Import scores" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a><a href="${shared.home()}/columns/${column.id}">${column.title}</a></@ui.crumbs>
  <h1>Import scores</h1>
  <@shared.refused error/>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="carried" value="${carried}">
    <#list sheets as sheet>
      <#if sheet.namesStudents()>
        <#assign titles = sheet.titles() of = (sheets?size gt 1)?then(" of “${sheet.table.name}”" + sheet.table.hidden?then(", a hidden sheet", ""), "")>
        <#assign hint>
          ${ui.count(sheet.people?size, "row")}, with students known by ${sheet.idColumns?map(i -> "“${titles[i]}”")?join(", ")}.<#t>
          <#list sheet.headings> Read as headings: <#items as row>row ${row.number} (${row.filled()?join(", ")?truncate(50, "…")})<#sep>; </#items>.</#list><#t>
        </#assign>
        <@ui.select name="source" id="source-${sheet?index}" label="The column with the scores${of}" hint=hint>
          <#list titles as title><@ui.option title?index title sources[sheet?index]/></#list>
          <#if sheets?size gt 1><@ui.option "none" "None: leave this sheet out" sources[sheet?index]/></#if>
        </@ui.select>
      <#else>
        <input type="hidden" name="source" value="none">
      </#if>
    </#list>
    <button>Preview again</button>
  </form>
  <#list preview.cautions() as caution><@ui.notice "warn">${caution}</@ui.notice></#list>

  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="carried" value="${carried}">
    <#list sources as source><input type="hidden" name="source" value="${source}"></#list>
    <#list faults>
      <h2>Rows to mend or skip</h2>
      <#items as fault>
        <#assign kind = fault.kind.name()>
        <fieldset class="import-fault<#if fault.open> open</#if>">
          <legend>${fault.place}<#if fault.score?has_content>, with “${fault.score}”</#if></legend>
          <p class="small">${fault.reason}<#if !fault.open> <@ui.badge "good">decided</@ui.badge></#if></p>
          <#if kind == "STUDENT" && (fault?index lt 100 || fault.candidates?has_content)>
            <@ui.select "student-${fault.key}" "Give the score to">
              <@ui.option "" "Nobody yet"/>
              <#list (fault?index lt 100)?then((fault.candidates + assignable?filter(each -> !fault.candidates?seq_contains(each))), fault.candidates) as student>
                <@ui.option student.person.id "${student.person.sortName} (${student.person.login()})" choices.students[fault.key]!""/>
              </#list>
            </@ui.select>
          <#elseif kind == "SCORE">
            <@ui.input name="score-${fault.key}" label="Read it as" value=choices.scores[fault.key]!"" class="short" autocomplete="off"/>
          </#if>
          <@ui.checkbox name="skip" value=fault.key label=(kind == "SHEET")?then("Skip this sheet", "Skip this row") checked=choices.skipped?seq_contains(fault.key)/>
        </fieldset>
      </#items>
      <#if strangers?size gt 1><@ui.checkbox "skip-rest" "Skip all the rows that are given to nobody" false strangers?map(each -> each.key)?join(" ")/></#if>
    </#list>

    <#list absent>
      <h2>Students without a score in the file</h2>
      <ul class="small">
        <#items as each><li>${each.student.person.sortName}: ${each.hasRow?then("blank or skipped", "no row")}<#if each.keeps != "blank">, and keeps ${each.keeps}</#if></li></#items>
      </ul>
      <@ui.checkbox "accept-absent" "Import without them. A blank counts as zero ${column.released?then('now that', 'once')} the column is released." accepted(absent, choices.acceptedAbsent) ids(absent)/>
    </#list>

    <h2>New scores</h2>
    <#if over?has_content>
      <@ui.notice "warn">${ui.count(over?size, "score is", "scores are")} above the full ${full} points. Is it the right column?
        <@ui.checkbox "accept-over" "Take them as extra credit" accepted(over, choices.acceptedOver) ids(over)/></@ui.notice>
    </#if>
    <#list changes>
      <@ui.table "Changes" "dense">
        <thead><tr><th>Student</th><th class="num">Now</th><th class="num">From the file, of ${full}</th></tr></thead>
        <tbody>
          <#items as change>
            <tr>
              <th scope="row">${change.student.person.sortName}<#if change.byName> <@ui.badge "quiet">matched without an id</@ui.badge></#if></th>
              <td class="num">${change.was()}</td>
              <td class="num"><#if change.over><@ui.badge "warn">above ${full}</@ui.badge> </#if>${change.becomes()}</td>
            </tr>
          </#items>
        </tbody>
      </@ui.table>
    </#list>
    <p class="meta">Rows with a new score: ${changes?size}. With the same score as now: ${preview.unchanged()}. With no score: ${preview.blank()}. Nothing has changed yet.</p>
    <#if changes?has_content || faults?has_content>
      <@ui.input name="reason" label="Reason" value=reason maxlength="500" hint="For the log. Needed when a score that was entered before changes."/>
      <div class="actions">
        <button class="primary" name="apply" value="yes">Import ${ui.count(changes?size, "score")}<#if faults?filter(each -> each.open)?has_content> and the mended rows</#if></button>
        <#if faults?has_content><button>Preview with these choices</button></#if>
      </div>
    </#if>
  </form>
</@layout.page>
