<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job; these rules cover what it cannot. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="src[\\/](benchmark|demo|it|test|test-browser|test-database)[\\/]"/>
    <property name="checks" value="MissingJavadoc"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="pagewise[\\/]internal[\\/]"/>
    <property name="checks" value="MissingJavadocMethod"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="IllegalImport">
      <!-- Gone in Vaadin 25, or forcing a front-end build on users. -->
      <property name="illegalPkgs" value="elemental.json, sun"/>
      <property name="illegalClasses"
                value="com.vaadin.flow.component.dependency.JsModule, com.vaadin.flow.component.dependency.NpmPackage, com.vaadin.flow.component.dependency.CssImport, org.junit.jupiter.api.Disabled, org.junit.jupiter.api.Assumptions"/>
    </module>
    <module name="MissingJavadocType">
      <property name="scope" value="protected"/>
    </module>
    <module name="MissingJavadocMethod">
      <property name="scope" value="protected"/>
    </module>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="UnusedLocalVariable"/>
    <module name="OneTopLevelClass"/>
    <module name="ModifierOrder"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
  </module>
</module>
