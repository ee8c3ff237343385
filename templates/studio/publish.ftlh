<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "report.ftlh" as reports>

<@studio.page title=heading>
  <@studio.crumbs path address/>
  <h1>${heading}</h1>
  <#if error?has_content && !review.obstacles?seq_contains(error)><@ui.notice "bad">${error}</@ui.notice></#if>
  <#if review.obstacles?has_content><@ui.notice "bad"><strong>This cannot be published.</strong> ${review.obstacles?join(" ")}</@ui.notice></#if>
  <#if rival??><@studio.overtaken rival><@ui.post "${address}/merge" "Merge it into my draft" "small"/></@studio.overtaken></#if>

  <h2>Check</h2>
  <@reports.findings check address/>
  <h2><#if review.current??>Changes from revision ${review.current.number}<#else>A new problem</#if></h2>
  <@studio.difference review.difference/>
  <#if !review.obstacles?has_content>
    <#list review.sharers>
      <h2>Other problems</h2>
      <@ui.notice "warn"><#items as sentence><p>${sentence}</p></#items></@ui.notice>
    </#list>
    <h2>Students</h2>
    <#list review.impact.sentences()>
      <@ui.notice review.impact.isTroubling()?then("warn", "info")><#items as sentence><p><@studio.message sentence/></p></#items></@ui.notice>
    <#else>
      <p><#if review.current??>No student has opened this problem.<#else>Students see it once an instructor adds it to an assignment.</#if></p>
    </#list>
  </#if>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="seen" value="${seen}">
    <#if !review.obstacles?has_content || note?has_content>
      <@ui.input name="note" label="What changed, for the history" value=note maxlength="400" hint="Students do not see this."/>
    </#if>
    <div class="actions">
      <#if !review.obstacles?has_content><button class="primary">Publish as revision ${((review.current.number)!0) + 1}</button></#if>
      <a class="button" href="${address}">Back</a>
    </div>
  </form>
</@studio.page>
