<#import "/rich.ftlh" as rich>
<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/student/part.ftlh" as parts>
<#import "/gradebook/shared.ftlh" as gradebook>
<#import "shared.ftlh" as shared>
<#assign answer = script.answer question = script.question studentItem = script.studentAnswers.studentItem rubric = script.rubric full = ui.points(rubric.full)
    here = shared.address(answer) lined = rubric.lines?has_content explanation = question.explain(answer.typed)
    unsettled = script.isPending() && !explanation.isEmpty()>
<#macro detour path label id=""><button<#if id?has_content> id="${id}"</#if> formaction="${here}/${path}${query}" formnovalidate>${label}</button></#macro>
<#macro key>
  <#if !question.part().rubric()?has_content><@gradebook.key question.key()/>
  <#elseif !question.worked().isEmpty()><div class="key"><strong>Model answer</strong><@rich.text question.worked()/></div></#if>
</#macro>
<@layout.page title="Marking ${script.loaded.revision.title}" width="wide" styles=parts.styles + ["gradebook.css"] scripts=["marking.js", "file-previews.js"]>
  <@ui.crumbs><a href="${shared.home()}/marking${query}">Marking</a><span>${studentItem.assignment.title}</span></@ui.crumbs>
  <h1>${script.loaded.revision.title} <span class="muted nowrap">Part ${script.number()}</span></h1>
  <@gradebook.refused error/>
  <div class="columns marking">
    <div>
      <h2>The question</h2>
      ${script.loaded.variant.promptHtml(answer.partId)?no_esc}
      <section class="card">
        <h2>${script.student.name}'s answer</h2>
        <p class="meta">${frame.when(answer.receivedAt)} ·
          <a href="${gradebook.home()}/students/${script.student.id}/assignments/${studentItem.assignment.id}/problems/${studentItem.item.id}">their data and submissions</a></p>
        <@rich.text question.echo(answer.typed)/>
        <#if answer.mark.status.name() != "PENDING">
          <div class="small standing">${answer.markerId???then("Staff marked it", "The grader marked it")} <@gradebook.status answer.mark/> <@rich.text answer.mark.feedback/></div>
        </#if>
      </section>
      <#if !explanation.isEmpty()><h2>What plim found</h2><div class="small explanation"><@rich.text explanation/></div></#if>
      <#if answer.review.name() != "NONE">
        <@ui.notice "warn"><strong>Asked for a review<#if script.message?has_content>:<#else>.</#if></strong> <span class="as-typed">${script.message}</span></@ui.notice>
      </#if>
      <#list script.others()>
        <details>
          <summary>Their other answers to this part</summary>
          <#items as other>
            <p class="meta"><a href="${shared.home()}/marking/${other.submissionId}/${other.partId?url}${query}">${frame.when(other.receivedAt)}</a> <@gradebook.status other.mark/></p>
            <div class="card"><@rich.text question.echo(other.typed)/></div>
          </#items>
        </details>
      </#list>
      <#if !question.takesFiles()>
        <@key/>
      <#else>
        <#assign solution = script.loaded.variant.solution()>
        <#if !solution.isEmpty()><details><summary>The worked solution, on their data</summary><@rich.text solution/></details></#if>
        <p class="small"><a href="/courses/${frame.course.id}/assignments/${studentItem.assignment.id}/answers.zip">Download the whole assignment as a zip</a></p>
      </#if>
    </div>
    <form id="mark" method="post" action="${here}${query}" data-full="${rubric.full * 1}">
      <@layout.csrf/>
      <input type="hidden" name="version" value="${script.version()}">
      <#if goingBack><input type="hidden" name="going-back" value="yes"></#if>
      <#-- Enter in a field presses a form's first button. -->
      <button hidden tabindex="-1"></button>
      <#-- Files can be long, so their key is in the column that stays in view. -->
      <#if question.takesFiles()><@key/></#if>
      <h2>Your mark</h2>
      <#if unsaved><@ui.notice "warn">You entered this earlier, and it is not saved. <@detour "discard" "Discard it"/></@ui.notice></#if>
      <#if script.isBehindRubric()>
        <@ui.notice "warn">The mark that stands is ${ui.points(script.points())} of ${full}, by an earlier rubric. Saving brings this mark up to date, and a
          <a href="${shared.home()}/regrades/problems/${rubric.problemId}">regrade</a> all of them.</@ui.notice>
      </#if>
      <#if unsettled>
        <div class="actions">
          <button id="full-marks" name="settle" value="full"><kbd aria-hidden="true">f</kbd> Full marks: ${full}</button>
          <button id="provisional" name="settle" value="provisional"><kbd aria-hidden="true">g</kbd> Provisional credit: ${ui.points(script.points())}</button>
        </div>
      </#if>
      <#list lines>
        <fieldset>
          <legend>Rubric</legend>
          <#items as each>
            <input type="hidden" name="line" value="${each.line.id}">
            <label class="check">
              <input type="checkbox" name="criterion" value="${each?index}" data-points="${each.line.points * 1}"<#if each.ticked> checked</#if>>
              <#if each?counter lte 9><kbd aria-hidden="true">${each?counter}</kbd></#if>
              <span><@rich.text each.line.shown()/></span><span class="num muted">${ui.count(ui.points(each.line.points)?replace("-", "−"), "point")}</span>
            </label>
          </#items>
        </fieldset>
      </#list>
      <#if lined>
        <@ui.input name="adjustment" id="amount" label="Adjustment" value=entry.amount class="short" autocomplete="off" hint="Added to the ticks, such as 0.5 or -1. With no tick, 0 gives no points."/>
        <p id="total" class="sum" hidden>Total: <output></output> of ${full}</p>
      <#else>
        <@ui.input name="points" id="amount" label="Points, out of ${full}" value=entry.amount class="short" inputmode="decimal" autocomplete="off"/>
      </#if>
      <#if script.isLate()><@ui.notice "quiet">This answer is late, so it keeps ${studentItem.assignment.policy.lateCredit}% of your mark. Mark it as if it were on time.</@ui.notice></#if>
      <@ui.textarea name="remark" label="Comment for the student" value=entry.remark maxlength="5000" hint="Markdown, with $x^2$ for mathematics."/>
      <#list remarks>
        <details id="remarks">
          <summary>Reuse a comment</summary>
          <ul class="remarks small"><#items as remark><li><button type="button" class="as-typed">${remark}</button></li></#items></ul>
        </details>
      </#list>
      <div class="actions">
        <button class="primary">${(waiting gt 0)?then("Save and go on", "Save")}</button>
        <#if waiting gt 0><@detour "skip" "Skip" "next"/></#if>
        <#if hasBack><@detour "back" "Back" "previous"/></#if>
        <@detour "to-rubric" lined?then("Edit the rubric", "Add a rubric") "edit-rubric"/>
        <#if waiting gt 0><span class="meta">${waiting} more in the queue</span></#if>
      </div>
      <div id="shortcuts" class="not-on-phone" hidden>
        <p class="meta legend">
          <#if lined><span><kbd>1</kbd>–<kbd>${[lines?size, 9]?min}</kbd> tick</span></#if>
          <span><kbd>p</kbd> ${lined?then("adjustment", "points")}</span><span><kbd>c</kbd> comment</span>
          <#if remarks?has_content><span><kbd>r</kbd> reuse one</span></#if><span><kbd>e</kbd> rubric</span><span><kbd>Esc</kbd> leave a field</span>
          <span><kbd>s</kbd> or <kbd>Ctrl</kbd>+<kbd>Enter</kbd> save</span><span><kbd>j</kbd> skip</span><span><kbd>k</kbd> back</span>
        </p>
        <label class="check"><input type="checkbox" id="single-keys" checked> <span>Use single keys</span></label>
      </div>
    </form>
  </div>
</@layout.page>
