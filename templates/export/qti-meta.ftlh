<#import "xml.ftlh" as xml>
<?xml version="1.0" encoding="UTF-8"?>
<quiz identifier="${id}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">
  <title>${title}</title>
  <description>${notesHtml}</description>
  <quiz_type>assignment</quiz_type>
  <points_possible>${xml.decimal(points)}</points_possible>
  <#if minutes??>
  <time_limit>${minutes}</time_limit>
  </#if>
  <shuffle_answers>false</shuffle_answers>
  <allowed_attempts>1</allowed_attempts>
  <#-- The feedback holds the solution, so the teacher decides when students see it. -->
  <hide_results>always</hide_results>
  <available>false</available>
</quiz>
