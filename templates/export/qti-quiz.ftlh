<#import "xml.ftlh" as xml>

<#macro material html><material><mattext texttype="text/html">${html}</mattext></material></#macro>

<#macro field label entry><qtimetadatafield><fieldlabel>${label}</fieldlabel><fieldentry>${entry}</fieldentry></qtimetadatafield></#macro>

<#macro feedback name html><#if html?has_content><itemfeedback ident="${name}"><flow_mat><@material html/></flow_mat></itemfeedback></#if></#macro>

<#-- Shows the feedback of this name if the nested condition holds. -->
<#macro showing name html>
  <#if html?has_content>
          <respcondition continue="Yes"><conditionvar><#nested></conditionvar><displayfeedback feedbacktype="Response" linkrefid="${name}"/></respcondition>
  </#if>
</#macro>

<#-- Gives the points if the nested condition holds. -->
<#macro scoring>
          <respcondition continue="No"><conditionvar><#nested></conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>
</#macro>

<#macro chosen ident><varequal respident="response1">${ident}</varequal></#macro>

<#macro question item ident>
  <#local several = item.type == "multiple_answers_question">
      <item ident="${ident}" title="${item.title}">
        <itemmetadata><qtimetadata><@field "question_type" item.type/><@field "points_possible" xml.decimal(item.points)/></qtimetadata></itemmetadata>
        <presentation>
          <@material item.html/>
          <#if item.rights?has_content>
          <#-- Of a response_num, Canvas keeps only the first range. Its own exports use response_str, of which it keeps all. -->
          <#local response = (item.rights?size == 1)?then("response_num", "response_str")>
          <${response} ident="response1" rcardinality="Single"><render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib></${response}>
          <#elseif item.options?has_content>
          <response_lid ident="response1" rcardinality="${several?then('Multiple', 'Single')}">
            <render_choice>
              <#list item.options as option>
              <response_label ident="${ident}_${option?counter}"><@material option.html/></response_label>
              </#list>
            </render_choice>
          </response_lid>
          <#else>
          <response_str ident="response1" rcardinality="Single"><render_fib><response_label ident="answer1" rshuffle="No"/></render_fib></response_str>
          </#if>
        </presentation>
        <resprocessing>
          <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
          <@showing "general_fb" item.generalHtml><other/></@showing>
          <#list item.options as option>
            <@showing "${ident}_${option?counter}_fb" option.feedbackHtml><@chosen "${ident}_${option?counter}"/></@showing>
          </#list>
          <#list item.rights as range>
            <@scoring><or><@chosen range.centre()/><and><vargte respident="response1">${range.lower()}</vargte><varlte respident="response1">${range.upper()}</varlte></and></or></@scoring>
          </#list>
          <#if several>
            <@scoring><and><#list item.options as option><#if !option.right><not></#if><@chosen "${ident}_${option?counter}"/><#if !option.right></not></#if></#list></and></@scoring>
          <#else>
            <#list item.options as option><#if option.right><@scoring><@chosen "${ident}_${option?counter}"/></@scoring></#if></#list>
          </#if>
          <@showing "general_incorrect_fb" item.wrongHtml><other/></@showing>
          <#if item.type == "essay_question">
          <respcondition continue="No"><conditionvar><other/></conditionvar></respcondition>
          </#if>
        </resprocessing>
        <@feedback "general_fb" item.generalHtml/>
        <@feedback "general_incorrect_fb" item.wrongHtml/>
        <#list item.options as option><@feedback "${ident}_${option?counter}_fb" option.feedbackHtml/></#list>
      </item>
</#macro>
<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
  <assessment ident="${id}" title="${title}">
    <section ident="root_section">
      <#list items as item><@question item "${id}_${item?counter}"/></#list>
    </section>
  </assessment>
</questestinterop>
