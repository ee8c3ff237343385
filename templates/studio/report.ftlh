<#-- A CheckView of the text at address. -->
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<#macro findings check address>
  <#local report = check.report>
  <#if report.passed()><@ui.notice "good"><strong>No faults</strong> in ${ui.count(report.variants, "variant")}.</@ui.notice></#if>
  <#list report.findings as finding>
    <#local fault = finding.kind.isFault() seeded = finding.seed.isPresent()>
    <div class="notice ${fault?then('bad', 'warn')}">
      <strong>${fault?then("Fault", "Warning")}</strong><#if finding.part?has_content> in part <code>${finding.part}</code></#if>,
      <a href="${address}<#if seeded>?seed=${finding.seed.getAsLong()}</#if>#line-${finding.line}">line ${finding.line}<#if seeded>, seed ${finding.seed.getAsLong()}</#if></a>:
      <@studio.message finding.message/>
    </div>
  </#list>
</#macro>

<#macro spreads check>
  <div class="columns spreads">
    <#list check.plots as plot>
      <figure class="spread"><figcaption><code>${plot.name}</code> ${plot.caption}</figcaption>${plot.svg?no_esc}</figure>
    </#list>
  </div>
</#macro>
