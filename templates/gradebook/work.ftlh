<#import "/rich.ftlh" as rich>
<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/solution-code.ftlh" as listings>
<#import "/student/part.ftlh" as inputs>
<#import "shared.ftlh" as shared>
<#assign own = "${shared.home()}/students/${student.person.id}" retired = stored?? && stored.retiredAt??>
<@layout.page title="${student.person.name}: ${loaded.revision.title}" styles=inputs.styles + ["gradebook.css"] scripts=["file-previews.js"]>
  <@ui.crumbs>
    <a href="${shared.home()}">Gradebook</a><a href="${own}">${student.person.name}</a><a href="${own}/assignments/${studentItem.assignment.id}">${studentItem.assignment.title}</a>
  </@ui.crumbs>
  <h1>${studentItem.item.number}. ${loaded.revision.title}</h1>
  <#if !stored??><@ui.notice>${student.person.name} has not opened this problem. This is the variant that they would get now.</@ui.notice></#if>
  <#if retired><@ui.notice "warn">This variant was replaced on ${frame.when(stored.retiredAt)}. Its submissions no longer count.</@ui.notice></#if>
  <dl class="facts">
    <#list loaded.variant.files()>
      <div><dt>Their data</dt><dd><#items as file><a href="${frame.path}/files/${file.name?url}<#if stored??>?variant=${stored.generation}</#if>">${file.name}</a> (${ui.count(file.rows(), "row")})<#sep>, </#items></dd></div>
    </#list>
    <div><dt>Seed</dt><dd>${loaded.variant.draw().seed}</dd></div>
    <div><dt>Revision</dt><dd>${loaded.revision.number}</dd></div>
    <#if stored??><div><dt>First opened</dt><dd>${frame.when(stored.drawnAt)}</dd></div></#if>
    <#if generations?size gt 1>
      <div><dt>Variants</dt><dd><#list generations as each><#if each.id == stored.id><strong>${each.generation}</strong><#else><a href="${frame.path}?variant=${each.generation}">${each.generation}</a></#if><#sep>, </#list></dd></div>
    </#if>
  </dl>
  <#if stored?? && !retired><p class="small"><a href="/courses/${frame.course.id}/variants/${stored.id}/replace">Give this student a fresh variant</a></p></#if>

  <h2>Submissions</h2>
  <#list submissions as answers>
    <#assign first = answers[0]>
    <section class="card submission">
      <h3>${frame.when(first.answer.receivedAt)}
        <#if first.late><@ui.badge "quiet">late</@ui.badge></#if>
        <#if first.answer.automatic><@ui.badge "quiet">draft handed in at the end</@ui.badge></#if>
      </h3>
      <#list answers as view>
        <#assign answer = view.answer>
        <div class="reply">
          <span class="meta"><#if view.number gt 0>Part ${view.number}<#else>Former part ${answer.partId}</#if></span>
          <div><@rich.text view.shown/><#if !answer.mark.feedback.isEmpty()><div class="meta"><@rich.text answer.mark.feedback/></div></#if></div>
          <span class="small">
            <@shared.status answer.mark/>
            <#if answer.markerId??><@ui.badge "quiet">by staff</@ui.badge></#if>
            <#if answer.review.name() == "REQUESTED"><@ui.badge "warn">review asked</@ui.badge></#if>
            <#if answer.counted && !retired><a href="/courses/${frame.course.id}/marking/${answer.submissionId}/${answer.partId?url}">Mark</a></#if>
          </span>
        </div>
      </#list>
    </section>
  <#else>
    <p class="muted">Nothing has been submitted.</p>
  </#list>

  <h2>The problem, with this student's keys</h2>
  <#list parts as view>
    ${view.promptHtml?no_esc}
    <p class="meta part-name">Part ${view?counter} · ${ui.count(ui.points(view.part.points()), "point")}</p>
    <@shared.key view.key/>
  </#list>
  <#if !solution.isEmpty() || code?has_content><details><summary>The worked solution</summary><@rich.text solution/><@listings.tabs code/></details></#if>
</@layout.page>
