<#import "xml.ftlh" as xml>
<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<#list categories as category>
  <question type="category">
    <category><text>${category.path}</text></category>
  </question>
  <#list category.questions as question>
  <question type="${question.type}">
    <name><text>${question.name}</text></name>
    <questiontext format="html">
      <text><@xml.cdata question.html/></text>
      <#list question.files as name, content>
      <file name="${name}" path="/" encoding="base64">${content}</file>
      </#list>
    </questiontext>
    <generalfeedback format="html"><text><@xml.cdata question.solutionHtml/></text></generalfeedback>
    <defaultgrade>${xml.decimal(question.points)}</defaultgrade>
    <penalty>0</penalty>
    <#if question.type == "essay">
    <responseformat>editor</responseformat>
    <responserequired>0</responserequired>
    <responsefieldlines>15</responsefieldlines>
    <attachments>-1</attachments>
    </#if>
    <#list question.answers as answer>
    <answer fraction="${answer.percent}">
      <text>${answer.range.centre()}</text>
      <tolerance>${answer.range.tolerance()}</tolerance>
      <feedback format="html"><text><@xml.cdata answer.feedbackHtml/></text></feedback>
    </answer>
    </#list>
  </question>
  </#list>
</#list>
</quiz>
