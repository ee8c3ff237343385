<#import "/rich.ftlh" as rich>
<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/solution-code.ftlh" as listings>
<#import "shared.ftlh" as student>
<#import "data.ftlh" as data>
<#import "part.ftlh" as pieces>
<#import "uploads.ftlh" as uploads>
<#assign assignment = studentItem.assignment item = studentItem.item up = student.address(studentItem.assignment)>
<#assign running = !studentItem.practice && window.allowed?? && phase.acceptsWork() && !frame.course.archived>

<#macro answer part>
  <#local anchor = "part-${part.number}" disabled = !(part.open && editable)>
  <div class="answer" id="${anchor}" tabindex="-1" data-part="${part.id}">
    <div class="answer-head">
      <h2 id="${anchor}-label">Part ${part.number}</h2>
      <span class="meta"><#if part.earned??>${ui.points(part.earned)} of </#if>${ui.count(ui.points(part.points), "point")}<#if part.earlierCounts>, from an earlier attempt</#if></span>
      <span class="badge warn unsubmitted"<#if !part.drafted> hidden</#if>>Not submitted</span>
      <span class="meta tries">
        <#if part.attemptsLeft?? && phase.acceptsWork()>${(part.attemptsLeft == 0)?then("No attempts", ui.count(part.attemptsLeft, "attempt"))} left</#if><#t>
        <#if part.nextWorth??><#if part.attemptsLeft??>; the<#else>The</#if> next can earn ${ui.points(part.nextWorth)}</#if><#t>
      </span>
    </div>
    <div<#if !disabled> hx-post="${address}/reading?part=${part.id?url}" hx-trigger="input delay:300ms" hx-sync="this:replace"
         hx-target="#${anchor}-reading" hx-params="answer-${part.id}"</#if>>
      <@pieces.input part.kind part.form "answer-${part.id}" "${anchor}-label" "${anchor}-reading" + part.last???then(" ${anchor}-feedback", "") disabled/>
      <#if part.takesFiles || part.files?has_content><@uploads.list part anchor disabled/></#if>
    </div>
    <div class="reading" id="${anchor}-reading" aria-live="polite"><@pieces.reading part.reading/></div>
    <#if part.takesFiles && !disabled><@uploads.picker part anchor running/></#if>
    <#if !disabled><input type="hidden" name="base-${part.id}" value="${part.version}"></#if>
    <@versions part anchor disabled/>
    <#if part.last??><@verdict part anchor/></#if>
  </div>
</#macro>

<#-- Drafts that disagree. The page's script renews this element. -->
<#macro versions part anchor disabled>
  <div id="${anchor}-versions" data-versions="${part.versions?map(one -> one.version)?join(" ")}" aria-live="polite">
    <#list part.versions>
      <div class="notice warn versions">
        <#local choice = part.versions[0].current>
        <strong><#if choice && !disabled>This part was changed on two pages. Choose the version to keep.<#else>You also typed this, and it was not submitted.</#if></strong>
        <#items as one>
          <div class="version">
            <div class="meta">Saved ${frame.when(one.savedAt)}<#if one.current && running>. Unless you choose, this one is handed in.</#if></div>
            <div><@rich.text one.echo/></div>
            <#if !disabled>
              <input type="hidden" name="offered-${part.id}" value="${one.version}">
              <button class="small" formaction="${address}/draft" name="keep" value="${part.id} ${one.version}">${choice?then("Keep this version", "Use this version")}</button>
            </#if>
          </div>
        </#items>
        <#if !choice && !disabled><button class="small" formaction="${address}/draft" name="keep" value="${part.id} ">Discard</button></#if>
      </div>
    </#list>
  </div>
</#macro>

<#macro verdict part anchor>
  <#local last = part.last>
  <#if last.mark??>
    <@pieces.feedback last.mark "${anchor}-feedback" last.byStaff><@submitted part/></@pieces.feedback>
  <#else>
    <div class="notice feedback quiet" id="${anchor}-feedback"><strong>Received</strong> ${frame.when(last.receivedAt)}.<@submitted part/></div>
  </#if>
  <#if last.underReview>
    <p class="hint">Staff have your request for a review.</p>
  <#elseif last.mayAskReview && !frame.viewed??>
    <#if last.mark.reviewable>
      <p class="hint"><button class="small" form="review" name="part" value="${part.id}">Send this answer to staff</button></p>
    <#else>
      <#local message = unsent.messages[part.id]!"">
      <details<#if message?has_content> open</#if>>
        <summary>Ask for a review</summary>
        <@ui.textarea name="message-${part.id}" value=message id="${anchor}-message" label="What should staff look at?" rows=2 form="review" maxlength="2000"/>
        <button class="small" form="review" name="part" value="${part.id}">Send this answer to staff</button>
      </details>
    </#if>
  </#if>
</#macro>

<#-- Once the field holds something else, the feedback says which answer it is about. -->
<#macro submitted part><div class="echo">You submitted: <@rich.text part.last.echo/></div></#macro>

<@layout.page title=title styles=pieces.styles scripts=pieces.scripts + ["kept-drafts.js", "kept-text.js", "uploads.js", "problem.js", "exam-clock.js"] ownNotice=editable>
  <#if running><@student.clock window now/></#if>
  <@ui.crumbs>
    <a href="/courses/${assignment.courseId}">Assignments</a><a href="${up}">${assignment.title}</a><span>Problem ${item.number} of ${assignment.items?size}</span>
  </@ui.crumbs>
  <div class="heading">
    <h1>${title}</h1>
    <#if score??><div class="small num"><span class="muted">Score</span> <@student.score score item.points/></div></#if>
  </div>
  <#if unsent.error?has_content><@ui.notice "bad">${unsent.error} What you typed is still below.</@ui.notice></#if>
  <#if unsent.messages?has_content><@ui.notice "good">Your answer is with the staff. Your message about another part is still below, and is not sent yet.</@ui.notice></#if>
  <template id="kept-text">
    <div class="notice warn kept">
      <strong>This text never reached the server, and is kept only in this browser.</strong> <span class="reason"></span>
      <pre class="as-typed"></pre>
      <button type="button" class="small">Discard it</button>
    </div>
  </template>
  <#if studentItem.practice>
    <@ui.notice>This is practice, on other data than your own. Nothing here counts towards your grade.
      <#if !solution?? && window.showsSolutions(now)>The worked solution appears after your first attempt.</#if>
      <@ui.post "${address}/again" "Get a fresh variant" "link"/></@ui.notice>
  <#elseif phase.name() == "LATE">
    <@ui.notice "warn">This was due ${frame.when(window.schedule.due)}. Until ${frame.when(window.ends())}, late work earns ${assignment.policy.lateCredit}% of its score.</@ui.notice>
  <#elseif phase.name() == "CLOSED">
    <@ui.notice "quiet">This closed ${frame.when(window.ends())}.
      <#if solution??><a href="#solution">See the worked solution</a>.<#else>Worked solutions open ${student.when(assignment.policy.solutions)}.</#if>
      <#if classStudy><a href="${address}/class-study">See your estimate among the class's</a>.</#if></@ui.notice>
  <#else>
    <p class="meta"><#if !running>Due ${frame.when(window.schedule.due)}.</#if><#if files?has_content> Your data are your own. Give numbers to four significant digits.</#if>
      <#if assignment.notes?has_content><a href="${up}#notes">Notes for this set</a></#if></p>
  </#if>
  <#if correctedAt??>
    <@ui.notice "warn">This problem was corrected ${frame.when(correctedAt)}, after you first opened it. Your data have not changed.
      <#if earlierWeights>The parts' points have changed. Your score goes by the earlier ones, shown here, until you next submit or staff regrade it.</#if>
      <#if earnedByRemovedParts gt 0>It includes ${ui.count(ui.points(earnedByRemovedParts), "point")} for what has been taken out.</#if>
    </@ui.notice>
  </#if>
  <#list files as file>
    <@data.card file "${address}/data">
      <#if !frame.viewed?? && !frame.course.archived>
        <div class="small"><@ui.post "${address}/data-address" "Get a private address for a notebook" "link"><input type="hidden" name="variant" value="${variantId}"></@ui.post></div>
      </#if>
    </@data.card>
  </#list>

  <form id="answers" method="post" action="${address}" autocomplete="off"<#if !frame.viewed??> data-student="${studentItem.studentId}"</#if>
        <#if unsent.error?has_content> data-refused</#if><#if editable> data-draft="${address}/draft"</#if>
        <#if editable && !studentItem.practice> data-millis-left="${window.ends().toEpochMilli() - now.toEpochMilli()}"</#if>>
    <#-- Enter in a field presses a form's first button, which must spend no attempts. -->
    <#if editable><button class="visually-hidden" formaction="${address}/draft" tabindex="-1" aria-hidden="true"></button></#if>
    <@layout.csrf/>
    <input type="hidden" name="variant" value="${variantId}">
    <input type="hidden" name="seen" value="${seen}">
    <#list parts as part><div class="part">${part.promptHtml?no_esc}<@answer part/></div></#list>
    <#if closingHtml?has_content><div class="part">${closingHtml?no_esc}</div></#if>
    <#if editable>
      <div class="submit-bar">
        <button class="primary" id="submit-answers">Submit answers</button>
        <button id="save-draft" formaction="${address}/draft">Save draft</button>
        <span class="small" id="draft-status" role="status">
          <#if frame.notice??>${frame.notice}<#elseif !unsent.error?has_content && parts?filter(part -> part.drafted)?has_content>Draft saved, not submitted.</#if>
        </span>
        <a class="small" id="draft-sign-in" href="/sign-in?next=${address?url}" hidden>Sign in again. Your answers will be here.</a>
      </div>
    </#if>
  </form>
  <#if editable><#list parts?filter(part -> part.takesFiles && part.open) as part><@uploads.form part address variantId/></#list></#if>
  <#if parts?filter(part -> (part.last.mayAskReview)!false)?has_content>
    <form id="review" method="post" action="${address}/review"><@layout.csrf/></form>
  </#if>

  <#if solution?? && (!solution.isEmpty() || code?has_content)><section class="solution" id="solution"><h2>Worked solution</h2><@rich.text solution/><@listings.tabs code/></section></#if>
  <#list past>
    <details class="past">
      <summary>Past submissions</summary>
      <@ui.table "Past submissions">
        <thead><tr><th scope="col">Received</th><th scope="col">Part</th><th scope="col">Answer</th><th scope="col">Result</th></tr></thead>
        <tbody>
          <#items as old>
            <tr>
              <td>${frame.when(old.receivedAt)}<#if old.late> (late)</#if><#if old.automatic> (draft, handed in for you)</#if></td>
              <td>${old.part}</td>
              <td><@rich.text old.echo/></td>
              <td><#if old.mark??><span class="nowrap">${pieces.verdicts[old.mark.status.name()].words}</span><div class="muted"><@rich.text old.mark.feedback/></div><#else>Received</#if></td>
            </tr>
          </#items>
        </tbody>
      </@ui.table>
    </details>
  </#list>
  <nav class="pager" aria-label="Problems">
    <#assign sibling = up + studentItem.practice?then("/practice/", "/problems/")>
    <#if item.number gt 1><a rel="prev" href="${sibling}${assignment.items[item.number - 2].id}">Previous problem</a></#if>
    <#if item.number lt assignment.items?size><a rel="next" href="${sibling}${assignment.items[item.number].id}">Next problem</a>
    <#else><a rel="next" href="${up}">Back to the assignment</a></#if>
  </nav>
</@layout.page>
