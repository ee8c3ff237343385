<#import "/ui.ftlh" as ui>

<#function address assignment><#return "/courses/${assignment.courseId}/assignments/${assignment.id}"></#function>

<#macro phase of>
  <#switch of.name()>
    <#on "READY"><@ui.badge>Ready to start</@ui.badge>
    <#on "OPEN"><@ui.badge "good">Open</@ui.badge>
    <#on "LATE"><@ui.badge "warn">Past due</@ui.badge>
    <#default><@ui.badge "quiet">Closed</@ui.badge>
  </#switch>
</#macro>

<#-- An ItemScore or an AssignmentScore. -->
<#macro score of possible>
  <#if of.excused>Excused
  <#elseif !of.submitted && !of.overridden??><span class="muted">–&nbsp;/&nbsp;${ui.points(possible)}</span>
  <#else>${ui.points(of.points())}&nbsp;/&nbsp;${ui.points(possible)}
    <#if of.overridden??><div class="hint">set by staff</div><#elseif of.pending><div class="hint">partly unmarked</div></#if>
  </#if>
</#macro>

<#macro clock window now>
  <#local left = window.ends().toEpochMilli() - now.toEpochMilli()>
  <div class="notice exam-clock">
    <strong role="timer" data-seconds-left="${left / 1000}">${ui.count((left / 60000)?floor, "minute")} left</strong>
    <span>Your exam ends ${frame.when(window.ends())}.</span>
    <strong id="time-warning" role="alert"></strong>
  </div>
</#macro>

<#function when release>
  <#return {"OWN_CLOSE": "once you can no longer submit", "LAST_CLOSE": "once nobody can submit", "NEVER": "only if the instructor releases them"}[release.name()]>
</#function>

<#-- An assignment's policy, in a student's words. -->
<#macro rules policy schedule>
  <ul class="small">
    <li><#if policy.attempts??>You have ${ui.count(policy.attempts, "attempt")} at each part<#else>You can answer each part as often as you like</#if>,
      and the ${(policy.keep.name() == "BEST" && !policy.holdsFeedback())?then("best", "last")} answer counts.
      A blank, unchanged or unreadable answer uses no attempt.</li>
    <#if policy.holdsFeedback()>
      <li>You see feedback and scores ${when(policy.feedback)}.</li>
    <#else>
      <li><#if policy.attemptPenalty gt 0>Each miss lowers what a part can earn by ${policy.attemptPenalty}% of its points. </#if>In a choice, each wrong pick
        lowers what the next can earn, and the option that is left earns nothing.</li>
    </#if>
    <#if schedule.closes.isAfter(schedule.due)>
      <li>Late work earns ${policy.lateCredit}% of its score, and never lowers what you earned on time.</li>
    </#if>
    <#if policy.isTimed()><li>When your time ends, the drafts that you have saved are handed in for you.</li></#if>
    <li>Worked solutions open ${when(policy.solutions)}.</li>
  </ul>
</#macro>
