<#import "/rich.ftlh" as rich>
<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/student/part.ftlh" as parts>
<#import "/gradebook/shared.ftlh" as gradebook>
<#import "shared.ftlh" as shared>
<#assign answer = script.answer question = script.question studentItem = script.studentAnswers.studentItem full = ui.points(question.part().points())>
<@layout.page title="Marking ${script.loaded.revision.title}" width="wide" styles=parts.styles + ["gradebook.css"] scripts=["marking.js"]>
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
      <#if !rubric?has_content><@gradebook.key question.key()/>
      <#elseif !question.worked().isEmpty()><div class="key"><strong>Model answer</strong><@rich.text question.worked()/></div></#if>
    </div>
    <form id="mark" method="post" action="${frame.path}${query}">
      <@layout.csrf/>
      <input type="hidden" name="version" value="${script.version()}">
      <h2>Your mark</h2>
      <#list rubric>
        <fieldset>
          <legend>Rubric</legend>
          <#items as line>
            <label class="check">
              <input type="checkbox" name="criterion" value="${line?index}"<#if line.met> checked</#if>>
              <#if line?counter lte 9><kbd aria-hidden="true">${line?counter}</kbd></#if>
              <span>${line.html?no_esc}</span><span class="num muted">${ui.count(ui.points(line.points), "point")}</span>
            </label>
          </#items>
        </fieldset>
      </#list>
      <@ui.input name="points" label="Points, out of ${full}" value=form.points class="short" inputmode="decimal" autocomplete="off" hint=rubric?has_content?then("Leave it empty for the sum of the rubric.", "")/>
      <#if script.isLate()><@ui.notice "quiet">This answer is late, so it keeps ${studentItem.assignment.policy.lateCredit}% of your mark. Mark it as if it were on time.</@ui.notice></#if>
      <@ui.textarea name="remark" label="Comment for the student" value=form.remark maxlength="5000" hint="Markdown, with $x^2$ for mathematics."/>
      <div class="actions">
        <button class="primary">${rest?has_content?then("Save and go on", "Save")}</button>
        <#if rest?has_content>
          <a id="next" class="button" href="${shared.address(rest[0])}${query}">Skip</a>
          <a id="previous" class="button" href="${shared.address(rest[rest?size - 1])}${query}">Back</a>
          <span class="meta">${rest?size} more in the queue</span>
        </#if>
      </div>
      <div id="shortcuts" class="not-on-phone" hidden>
        <p class="meta legend">
          <#if rubric?has_content><span><kbd>1</kbd>–<kbd>${[rubric?size, 9]?min}</kbd> tick</span></#if>
          <span><kbd>p</kbd> points</span><span><kbd>c</kbd> comment</span><span><kbd>Esc</kbd> leave a field</span>
          <span><kbd>s</kbd> or <kbd>Ctrl</kbd>+<kbd>Enter</kbd> save</span><span><kbd>j</kbd> skip</span><span><kbd>k</kbd> back</span>
        </p>
        <label class="check"><input type="checkbox" id="single-keys" checked> <span>Use single keys</span></label>
      </div>
    </form>
  </div>
</@layout.page>
