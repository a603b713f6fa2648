<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up, and cut to the parts that are read. -->
<ubl:CreditNote xmlns:ubl="urn:oasis:names:specification:ubl:schema:xsd:CreditNote-2" xmlns="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"
    xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2">
  <ID>G-5</ID><DocumentCurrencyCode>EUR</DocumentCurrencyCode>
  <cac:InvoicePeriod><StartDate>2018-03-01</StartDate><EndDate>2018-03-31</EndDate></cac:InvoicePeriod>
  <cac:AllowanceCharge><ChargeIndicator>true</ChargeIndicator><AllowanceChargeReason>Porto</AllowanceChargeReason><Amount>25.00</Amount></cac:AllowanceCharge>
  <cac:LegalMonetaryTotal><LineExtensionAmount>369.60</LineExtensionAmount><TaxExclusiveAmount>394.60</TaxExclusiveAmount></cac:LegalMonetaryTotal>
  <cac:CreditNoteLine>
    <ID>1</ID><LineExtensionAmount>369.60</LineExtensionAmount>
    <cac:DocumentReference><ID>import</ID></cac:DocumentReference><cac:Item><Name>Kapazitätsentgelt</Name></cac:Item>
  </cac:CreditNoteLine>
</ubl:CreditNote>
